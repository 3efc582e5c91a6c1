package dev.jpalint.internal.cli.buildfile;

import dev.jpalint.internal.config.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the build files say of a module. They are read as text and never run.
 *
 * @param name what other modules call this one in their dependencies
 * @param artifacts the version of each {@code group:artifact} that it uses, or an empty one
 * @param release the version of Java that its sources are written for, or 0
 * @param sourceFolders the main source folders that it declares
 */
public record Build(
    String name,
    Map<String, String> artifacts,
    @Nullable String encoding,
    int release,
    List<Path> sourceFolders) {
  /**
   * Reads the build files of a module and its parents. The folders run from the root of the build
   * down to the module.
   */
  public static Build read(List<Path> foldersFromRoot) throws IOException {
    Path module = foldersFromRoot.get(foldersFromRoot.size() - 1);
    if (Files.isRegularFile(module.resolve("pom.xml"))) {
      return MavenFiles.read(foldersFromRoot, module);
    }
    return Folders.isModule(module) ? GradleFiles.read(foldersFromRoot, module) : unknown(module);
  }

  /** The defaults for a module whose build files are missing or unreadable. */
  public static Build unknown(Path module) {
    return new Build(Folders.nameOf(module), Map.of(), null, 0, List.of());
  }

  /** The number that a version starts with, or 0. */
  static int major(@Nullable String version) {
    return version != null && version.matches("(?s)\\d{1,4}(\\D.*)?")
        ? Integer.parseInt(version.split("\\D", 2)[0])
        : 0;
  }

  public boolean dependsOn(Build other) {
    return artifacts.keySet().stream().anyMatch(artifact -> artifact.endsWith(":" + other.name));
  }
}
