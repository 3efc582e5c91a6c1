package dev.jpalint.internal.read.migration;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * SQL files that run one after the other, such as {@code schema.sql}.
 *
 * @param separator what ends a statement besides a semicolon
 */
record PlainScripts(List<Resource> files, @Nullable String separator) implements Source {
  @Override
  public String title() {
    return String.join(", ", files.stream().map(Resource::path).toList());
  }

  @Override
  public @Nullable String defaultSchema() {
    return null;
  }

  @Override
  public void replay(Runner runner) {
    for (Resource file : files) {
      runner.run(runner.read(file), file, 1, ";".equals(separator) ? null : separator, null);
    }
  }
}
