package dev.jpalint.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the module and the repository around a file. */
public final class Folders {
  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  private Folders() {}

  public static boolean isModule(Path folder) {
    return BUILD_FILES.stream().map(folder::resolve).anyMatch(Files::isRegularFile);
  }

  /** The last segment of a path, which is empty for a root. */
  public static String nameOf(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /**
   * The build files of a module and of its parent folders, up to the first folder that has none.
   */
  public static List<Path> buildFiles(Path module) {
    List<Path> files = new ArrayList<>();
    for (Path folder = module.toAbsolutePath();
        folder != null && isModule(folder);
        folder = folder.getParent()) {
      for (String name : BUILD_FILES) {
        if (Files.isRegularFile(folder.resolve(name))) {
          files.add(folder.resolve(name));
        }
      }
    }
    return files;
  }

  /** The nearest folder with a build file, from the path upwards. */
  public static @Nullable Path moduleOf(Path path) {
    Path folder = path.toAbsolutePath().normalize();
    while (folder != null && !isModule(folder)) {
      folder = folder.getParent();
    }
    return folder;
  }

  /** The root of the module's Git repository or, outside one, the top module above it. */
  public static Path repositoryOf(Path module) {
    Path top = module.toAbsolutePath().normalize();
    for (Path folder = top; folder != null; folder = folder.getParent()) {
      if (isRepository(folder)) {
        return folder;
      }
      top = isModule(folder) ? folder : top;
    }
    return top;
  }

  /** The nearest file of a name, from the module up to the root of its repository. */
  static @Nullable Path findUpToRepository(Path module, String name) {
    for (Path folder = module.toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(name))) {
        return folder.resolve(name);
      }
      if (isRepository(folder)) {
        break;
      }
    }
    return null;
  }

  private static boolean isRepository(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }
}
