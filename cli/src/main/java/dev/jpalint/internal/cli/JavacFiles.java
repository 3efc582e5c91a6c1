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

/** What javac may look into: the sources that are not being checked, and part of the JDK. */
final class JavacFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /**
   * The modules whose types mappings use, with those that they require. javac searches every module
   * for each name that does not resolve, which with no class path takes most of a run.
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

  /** The sources come by the qualified names of their classes. */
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

  /** Keeps javac from starting the plug-ins of the jars that are only to be read. */
  @Override
  public ClassLoader getClassLoader(Location location) {
    return ClassLoader.getPlatformClassLoader();
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return names.containsKey(file) ? names.get(file) : super.inferBinaryName(location, file);
  }
}
