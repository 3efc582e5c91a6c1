package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.Folders;
import dev.jpalint.internal.read.files.ClassContainer;
import dev.jpalint.internal.read.files.ProjectFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds files and lists folders on the class path of an application. */
final class Resources {
  private static final List<String> CLASS_PATH_PREFIXES = List.of("classpath:", "classpath*:");
  private static final List<String> FILE_PREFIXES = List.of("filesystem:", "file:");

  private final Path module;
  private final List<Path> roots;
  private final ProjectFiles files;
  private final Map<Path, NavigableSet<String>> jars = new HashMap<>();

  Resources(Path module, List<Path> roots, ProjectFiles files) {
    this.module = module;
    this.roots = roots;
    this.files = files;
  }

  /** A location as messages show it, with no prefix. */
  static String pathOf(String location) {
    String file = withoutPrefix(location, FILE_PREFIXES);
    return file != null
        ? file
        : normalize(
            Objects.requireNonNullElse(withoutPrefix(location, CLASS_PATH_PREFIXES), location));
  }

  private static @Nullable String withoutPrefix(String location, List<String> prefixes) {
    for (String prefix : prefixes) {
      if (location.startsWith(prefix)) {
        return location.substring(prefix.length());
      }
    }
    return null;
  }

  /** Removes dots, and slashes that are doubled or stand at an end. */
  private static String normalize(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.replace('\\', '/').split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return String.join("/", parts);
  }

  /** The file at a location such as {@code classpath:db/master.xml}; null if there is none. */
  @Nullable Resource find(String location) {
    String path = pathOf(location);
    try {
      if (withoutPrefix(location, FILE_PREFIXES) != null) {
        Resource file = at(module.resolve(path));
        return exists(file) ? file : null;
      }
      for (Path root : roots) {
        Resource candidate = new Resource(root, path);
        if (exists(candidate)) {
          return candidate;
        }
      }
      ClassContainer container = path.isEmpty() ? null : ClassContainer.holding(path, files);
      Resource onClassPath = container == null ? null : new Resource(container.location(), path);
      return onClassPath != null && exists(onClassPath) ? onClassPath : null;
    } catch (InvalidPathException noPath) {
      return null;
    }
  }

  /** The same, where a location with no prefix may also start at one of some folders. */
  @Nullable Resource findInSearchPath(String location, List<String> searchPath) {
    Resource file = find(location);
    for (int i = 0; file == null && i < searchPath.size(); i++) {
      file = find(searchPath.get(i) + "/" + location);
    }
    return file;
  }

  /** The path of a location from the root of its resources. */
  String titleOf(String location) {
    return withoutPrefix(location, FILE_PREFIXES) == null
        ? pathOf(location)
        : at(module.resolve(pathOf(location))).path();
  }

  static boolean hasWildcard(String location) {
    return pathOf(location).contains("*") || location.contains("?");
  }

  /** The files at a location with wildcards or, if it is for folders, the files below those. */
  List<Resource> matching(String location, boolean isForFolders) {
    String path = pathOf(location);
    int fixed = path.lastIndexOf('/', path.replace('?', '*').indexOf('*')) + 1;
    String base = location.substring(0, location.indexOf(':') + 1) + path.substring(0, fixed);
    List<Resource> found = below(base);
    if (!found.isEmpty()) {
      String start = titleOf(base);
      String glob =
          (start.isEmpty() ? "" : start + "/")
              + path.substring(fixed)
              + (isForFolders ? "/**" : "");
      Pattern pattern =
          Pattern.compile(
              Pattern.quote(glob)
                  .replace("?", "\\E[^/]\\Q")
                  .replace("**/", "\\E(.{0,}/)?\\Q")
                  .replace("**", "\\E.+\\Q")
                  .replace("*", "\\E[^/]*\\Q"));
      found.removeIf(file -> !pattern.matcher(file.path()).matches());
    }
    return found;
  }

  /** The file at a path that starts in the folder of another. */
  @Nullable Resource findBeside(Resource base, String relativePath) {
    Resource beside = new Resource(base.root(), normalize(base.folder() + pathOf(relativePath)));
    try {
      return exists(beside) ? beside : find(beside.path());
    } catch (InvalidPathException noPath) {
      return null;
    }
  }

  /** A file or folder on disk, with its path on the class path if it lies in a resource folder. */
  Resource at(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path root = Objects.requireNonNullElse(absolute.getParent(), absolute);
    for (Path folder = root; folder != null; folder = folder.getParent()) {
      if (roots.contains(folder) || folder.endsWith("resources") || Folders.isModule(folder)) {
        root = folder;
        break;
      }
    }
    return new Resource(
        root, root.relativize(absolute).toString().replace(File.separatorChar, '/'));
  }

  private boolean exists(Resource file) {
    return Files.isRegularFile(file.root())
        ? entriesOf(file.root()).contains(file.path())
        : Files.isRegularFile(file.location());
  }

  /** The files in and below the folder at a location, in the order of their paths. */
  List<Resource> below(String location) {
    try {
      if (withoutPrefix(location, FILE_PREFIXES) != null) {
        return below(at(module.resolve(pathOf(location))));
      }
      return below(roots, pathOf(location));
    } catch (InvalidPathException noPath) {
      return List.of();
    }
  }

  List<Resource> below(Resource folder) {
    return below(List.of(folder.root()), normalize(folder.path()));
  }

  private List<Resource> below(List<Path> someRoots, String folder) {
    Map<String, Resource> found = new TreeMap<>();
    boolean isInSources = false;
    for (Path root : someRoots) {
      // The build's copy of a folder may still hold scripts that have been renamed or deleted.
      boolean isStale = isInSources && root.equals(files.classOutput());
      for (String path : list(root, folder)) {
        isInSources |= files.resourceFolders().contains(root);
        if (!isStale || path.endsWith(".class")) {
          found.putIfAbsent(path, new Resource(root, path));
        }
      }
    }
    return new ArrayList<>(found.values());
  }

  /** The Java and Kotlin sources of the package that has the name of a folder of resources. */
  List<Resource> sourcesBelow(String location) {
    Set<Path> sourceRoots = new LinkedHashSet<>();
    try {
      Resource onDisk =
          withoutPrefix(location, FILE_PREFIXES) == null
              ? null
              : at(module.resolve(pathOf(location)));
      for (Path root : onDisk == null ? roots : List.of(onDisk.root())) {
        if (root.endsWith("resources")) {
          sourceRoots.add(root.resolveSibling("java"));
          sourceRoots.add(root.resolveSibling("kotlin"));
        }
      }
      return below(List.copyOf(sourceRoots), onDisk == null ? pathOf(location) : onDisk.path());
    } catch (InvalidPathException noPath) {
      return List.of();
    }
  }

  private List<String> list(Path root, String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    if (Files.isRegularFile(root)) {
      return new ArrayList<>(entriesOf(root).subSet(prefix, prefix + Character.MAX_VALUE));
    }
    List<String> paths = new ArrayList<>();
    list(root.resolve(folder).toFile(), prefix, new HashSet<>(), paths);
    return paths;
  }

  private static void list(File folder, String prefix, Set<Path> visited, List<String> paths) {
    String[] names = folder.list();
    try {
      // A symbolic link may lead back to a folder above it.
      if (names == null || !visited.add(folder.toPath().toRealPath())) {
        return;
      }
    } catch (IOException gone) {
      return;
    }
    for (String name : names) {
      File file = new File(folder, name);
      if (file.isFile()) {
        paths.add(prefix + name);
      } else if (!name.startsWith(".")) {
        list(file, prefix + name + "/", visited, paths);
      }
    }
  }

  private NavigableSet<String> entriesOf(Path file) {
    NavigableSet<String> entries = jars.get(file);
    if (entries == null) {
      entries = new TreeSet<>();
      jars.put(file, entries);
      try (ZipFile jar = new ZipFile(file.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (!entry.isDirectory()) {
            entries.add(entry.getName());
          }
        }
      } catch (IOException unreadable) {
        // The compiler reports a class path that it cannot read.
      }
    }
    return entries;
  }
}
