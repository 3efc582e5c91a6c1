package dev.jpalint.internal.read.files;

import dev.jpalint.internal.config.Folders;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * The locations of a module's files.
 *
 * @param resourceFolders the folders that may contain its resources, with the source folder before
 *     the build's copy
 * @param classOutput the folder that its class files are written to
 * @param isTest whether the sources are the module's tests
 */
public record ProjectFiles(
    Path module,
    List<Path> resourceFolders,
    @Nullable Path classOutput,
    boolean isTest,
    ClassPath classPath) {

  /** Looks files up on the class path. */
  public interface ClassPath {
    /**
     * The URI of the first file with a path such as {@code META-INF/orm.xml}; null if there is
     * none.
     */
    @Nullable URI find(String path);
  }

  public static ProjectFiles of(Filer filer, @Nullable Path source, boolean isJavac) {
    Path classOutput = classOutput(filer, isJavac);
    Path fileInModule = source == null ? classOutput : source;
    Path found = fileInModule == null ? null : Folders.moduleOf(fileInModule);
    Path module = found == null ? Path.of("").toAbsolutePath() : found;
    String sourceSet = sourceSet(module, source, classOutput);
    List<Path> resourceFolders = new ArrayList<>();
    resourceFolders.add(module.resolve("src").resolve(sourceSet).resolve("resources"));
    if (classOutput != null) {
      resourceFolders.add(classOutput);
    }
    boolean isTest = sourceSet.equals("it") || sourceSet.toLowerCase(Locale.ROOT).contains("test");
    return new ProjectFiles(
        module, resourceFolders, classOutput, isTest, path -> findOnClassPath(filer, path));
  }

  private static @Nullable URI findOnClassPath(Filer filer, String path) {
    try {
      return filer.getResource(StandardLocation.CLASS_PATH, "", path).toUri();
    } catch (IOException | RuntimeException absent) {
      // Compilers throw different exceptions for a missing file or an unsupported location.
      return null;
    }
  }

  /**
   * The name that follows {@code src} in the standard layout, such as {@code main} or {@code test}.
   */
  private static String sourceSet(Path module, @Nullable Path source, @Nullable Path classOutput) {
    if (source != null && source.startsWith(module.resolve("src"))) {
      Path below = module.resolve("src").relativize(source);
      if (below.getNameCount() > 2 && below.getName(1).toString().equals("java")) {
        return below.getName(0).toString();
      }
    }
    return classOutput != null
            && (classOutput.endsWith("test-classes") || classOutput.endsWith("test"))
        ? "test"
        : "main";
  }

  /**
   * Finds the output folder by asking for the URI of a file in it. The file is never opened, so it
   * is never created.
   */
  private static @Nullable Path classOutput(Filer filer, boolean isJavac) {
    String probe = "jpalint.probe";
    try {
      Path file;
      try {
        file = toPath(filer.getResource(StandardLocation.CLASS_OUTPUT, "", probe).toUri());
      } catch (IOException mustExist) {
        // ECJ returns the URI of a missing file only if the file is requested for writing.
        file =
            isJavac
                ? null
                : toPath(filer.createResource(StandardLocation.CLASS_OUTPUT, "", probe).toUri());
      }
      return file == null ? null : file.getParent();
    } catch (IOException | RuntimeException noFolder) {
      return null;
    }
  }

  /** The file at a URI; null if it is in memory or in an archive. */
  public static @Nullable Path toPath(URI uri) {
    try {
      return "file".equals(uri.getScheme()) ? Path.of(uri).normalize() : null;
    } catch (IllegalArgumentException | FileSystemNotFoundException notAFile) {
      return null;
    }
  }

  /** The module's own resource with a path such as {@code META-INF/orm.xml}. */
  public @Nullable Path resource(String path) {
    for (Path folder : resourceFolders) {
      Path file = folder.resolve(path);
      if (Files.isRegularFile(file)) {
        return file;
      }
    }
    return null;
  }

  /** The bytes of the first file on the class path with the given path; null if there is none. */
  public byte @Nullable [] readFromClassPath(String path) throws IOException {
    ClassContainer container = ClassContainer.holding(path, this);
    return container == null ? null : container.read(path);
  }
}
