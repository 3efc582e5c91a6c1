package dev.jpalint.internal.cli;

import dev.jpalint.internal.report.format.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/**
 * A file manager that offers javac the sources that are not being checked as its source path, and
 * limits the JDK to a few modules.
 */
final class JavacFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /**
   * The JDK modules whose types occur in mappings, and the modules that they require. javac
   * searches every module for each unresolved name, which would take most of the time of a run with
   * no class path.
   */
  private static final Set<String> JDK_MODULES =
      Set.of(
          "java.base",
          "java.datatransfer",
          "java.desktop",
          "java.logging",
          "java.prefs",
          "java.sql",
          "java.transaction.xa",
          "java.xml");

  private final Map<String, List<JavaFileObject>> byPackage = new HashMap<>();
  private final Map<JavaFileObject, String> names = new HashMap<>();

  /** The keys of {@code sources} are qualified class names. */
  JavacFiles(StandardJavaFileManager standard, Map<String, JavaSource> sources) throws IOException {
    super(standard);
    standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    sources.forEach(
        (name, source) -> {
          byPackage
              .computeIfAbsent(
                  name.substring(0, Math.max(0, name.lastIndexOf('.'))), key -> new ArrayList<>())
              .add(source);
          names.put(source, name);
        });
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? byPackage.getOrDefault(packageName, List.of())
        : super.list(location, packageName, kinds, recurse);
  }

  @Override
  public Iterable<Set<Location>> listLocationsForModules(Location location) throws IOException {
    Set<Location> wanted = new LinkedHashSet<>();
    for (Set<Location> modules : super.listLocationsForModules(location)) {
      for (Location module : modules) {
        if (JDK_MODULES.contains(inferModuleName(module))) {
          wanted.add(module);
        }
      }
    }
    return List.of(wanted);
  }

  /** Keeps javac from loading and running compiler plug-ins from the jars on the class path. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return names.containsKey(file) ? names.get(file) : super.inferBinaryName(location, file);
  }
}
