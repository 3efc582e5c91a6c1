package dev.jpalint.internal.cli;

import dev.jpalint.internal.config.Folders;
import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The folder conventions of Maven and Gradle, and walks over the files of a project. */
final class Layout {
  static final String SRC = "src";
  static final String RESOURCES = "resources";

  private static final Set<String> OUTPUT_FOLDERS = Set.of("target", "build", "out", "bin");

  private Layout() {}

  static boolean isJava(Path file) {
    return Folders.nameOf(file).endsWith(".java");
  }

  /**
   * The root folder of the whole build, which is the highest one with a build file within the
   * repository.
   */
  static Path buildRootOf(Path module) {
    Path repository = Folders.repositoryOf(module);
    boolean isInGit = Files.exists(repository.resolve(".git"));
    Path top = module;
    for (Path folder = module; folder != null; folder = folder.getParent()) {
      top = isBuild(folder) ? folder : top;
      if (isInGit && folder.equals(repository)) {
        break;
      }
    }
    return top;
  }

  static boolean isBuild(Path folder) {
    return Folders.isModule(folder)
        || Files.exists(folder.resolve("settings.gradle"))
        || Files.exists(folder.resolve("settings.gradle.kts"));
  }

  /**
   * Whether a folder is inside the {@code src} folder of a module. Everything there is source, so
   * it is not searched for further modules.
   */
  static boolean isInSources(Path folder) {
    Path module = Folders.moduleOf(folder);
    for (Path level = folder; level != null && !level.equals(module); level = level.getParent()) {
      // A Gradle project need not have a build file of its own.
      if (level.endsWith(SRC)
          && (Objects.equals(level.getParent(), module)
              || Files.isDirectory(level.resolve("main/java")))) {
        return true;
      }
    }
    return false;
  }

  /** For a file under {@code src/NAME/java}, the folder {@code src/NAME}; otherwise null. */
  static @Nullable Path standardSetOf(Path file, Path module) {
    for (Path folder = file;
        folder != null && !folder.equals(module);
        folder = folder.getParent()) {
      Path set = folder.getParent();
      if (folder.endsWith("java")
          && set != null
          && set.getParent() != null
          && set.getParent().endsWith(SRC)) {
        return set;
      }
    }
    return null;
  }

  /** Whether a folder is hidden, or holds build output or a build's own tools. */
  static boolean isSkipped(Path folder) {
    String name = Folders.nameOf(folder);
    Path parent = folder.getParent();
    return name.startsWith(".")
        || name.equals("node_modules")
        || name.equals("buildSrc")
        || (OUTPUT_FOLDERS.contains(name)
            && parent != null
            && !Folders.isModule(folder)
            && (isBuild(parent) || Files.isDirectory(parent.resolve(SRC))));
  }

  /** The Java sources in a folder, in order, or the file itself. */
  static List<Path> javaFiles(Path start, Terminal terminal) {
    return files(start, file -> isJava(file) && !file.endsWith("module-info.java"), terminal);
  }

  static List<Path> files(Path start, Predicate<Path> wanted, Terminal terminal) {
    List<Path> found = new ArrayList<>();
    walk(
        start,
        folder -> !isSkipped(folder) && !isResources(folder),
        file -> {
          if (wanted.test(file)) {
            found.add(file);
          }
        },
        terminal);
    Collections.sort(found);
    return found;
  }

  private static boolean isResources(Path folder) {
    int depth = folder.getNameCount();
    return depth > 2
        && folder.endsWith(RESOURCES)
        && folder.getName(depth - 3).toString().equals(SRC)
        && Files.isDirectory(folder.resolveSibling("java"));
  }

  /**
   * Visits the files of a tree, following symbolic links and entering only the folders that {@code
   * enters} accepts.
   */
  static void walk(Path start, Predicate<Path> enters, Consumer<Path> visitor, Terminal terminal) {
    SimpleFileVisitor<Path> walker =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(start) || enters.test(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              visitor.accept(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path path, IOException e) {
            if (!(e instanceof FileSystemLoopException) && !isSkipped(path)) {
              terminal.warn(terminal.show(path) + " is left out: " + TextFile.reason(e) + ".");
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      if (Files.exists(start)) {
        Files.walkFileTree(start, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walker);
      }
    } catch (IOException e) {
      terminal.error(terminal.show(start) + " cannot be read: " + TextFile.reason(e) + ".");
    }
  }
}
