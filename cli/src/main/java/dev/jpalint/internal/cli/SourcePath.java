package dev.jpalint.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;

/** Offers javac the sources that are not being checked, whatever folders they are in. */
final class SourcePath extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, List<JavaFileObject>> byPackage = new HashMap<>();
  private final Map<JavaFileObject, String> names = new HashMap<>();

  /** The sources come by the qualified names of their classes. */
  SourcePath(StandardJavaFileManager standard, Map<String, JavaSource> sources) throws IOException {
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
  public String inferBinaryName(Location location, JavaFileObject file) {
    return names.containsKey(file) ? names.get(file) : super.inferBinaryName(location, file);
  }
}
