package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.PropertiesFile;
import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads and names the files of all histories, and warns once of each that is damaged. */
final class ScriptFiles {
  private final List<Finding> notices;
  private final Map<String, Set<Resource>> byName = new HashMap<>();
  private final Set<Resource> reported = new HashSet<>();

  ScriptFiles(List<Finding> notices) {
    this.notices = notices;
  }

  /** Notes a file that will be replayed. All are added before the first is named. */
  void add(Resource file) {
    Set<Resource> namesakes = byName.get(file.name());
    if (namesakes == null) {
      namesakes = new HashSet<>();
      byName.put(file.name(), namesakes);
    }
    namesakes.add(file);
  }

  /** The name of a file, with as many of its folders as tell it from the others. */
  String nameOf(Resource file) {
    Set<Resource> namesakes = byName.getOrDefault(file.name(), Set.of());
    if (namesakes.size() < 2) {
      return file.name();
    }
    Path location = file.location();
    int count = location.getNameCount();
    int start = count - 1;
    for (Resource namesake : namesakes) {
      Path other = namesake.location();
      while (start > 0
          && !other.equals(location)
          && other.endsWith(location.subpath(start, count))) {
        start--;
      }
    }
    return location.subpath(start, count).toString().replace('\\', '/');
  }

  /** The text of a file; null, after a warning, if it cannot be read. */
  @Nullable String read(Resource file) {
    try {
      return file.read();
    } catch (IOException e) {
      report(file, e);
      return null;
    }
  }

  /** The values in a properties file; none, after a warning, if it cannot be read. */
  Map<String, String> readProperties(Resource file) {
    Map<String, String> values = new LinkedHashMap<>();
    try {
      for (PropertiesFile.Entry entry : PropertiesFile.parse(file.read())) {
        values.put(entry.key(), entry.value());
      }
    } catch (IOException e) {
      report(file, e);
    }
    return values;
  }

  void report(Resource file, IOException fault) {
    if (!reported.add(file)) {
      return;
    }
    int line = fault instanceof TextException text ? text.line() : 0;
    boolean isPastLimit = fault instanceof TextException text && text.isPastLimit();
    notices.add(
        (isPastLimit ? Notice.LIMIT_EXCEEDED : Notice.UNREADABLE_FILE)
            .at(
                new Site.InFile(file.location(), line, ""),
                "This migration cannot be read, so the tables that exist before it are not checked: "
                    + TextFile.reason(fault)
                    + ".",
                (isPastLimit ? "split or simplify the file" : "repair the file")
                    + ", or set the option migrations=none"));
  }
}
