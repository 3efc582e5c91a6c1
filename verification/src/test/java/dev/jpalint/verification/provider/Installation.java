package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Jars;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.LogManager;
import java.util.stream.Collectors;

/** One class loader for each release, which serves the whole run. */
final class Installation {

  private static final Map<Release, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  static {
    System.setProperty("org.jboss.logging.provider", "jdk");
    LogManager.getLogManager().reset();
  }

  private Installation() {}

  static ClassLoader loader(Release release) {
    return LOADERS.computeIfAbsent(release, key -> loader(ReleaseJars.of(key), new Bridge()));
  }

  static URLClassLoader loader(List<Path> classPath, ClassLoader parent) {
    return new URLClassLoader(
        classPath.stream().map(Installation::url).toArray(URL[]::new), parent);
  }

  static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a project on this provider compiles against. A short list keeps the compiler quick. */
  static List<Path> libraries(Release release, Example example) {
    String sources = example.files().toString();
    Map<String, String> jarByMention =
        Map.of(
            "jakarta.persistence", "jakarta.persistence-api",
            "javax.persistence", "(javax.persistence-api|org.eclipse.persistence.(core|jpa))",
            ".validation", "(jakarta.validation-api|hibernate-validator)",
            "org.hibernate", "hibernate-core",
            "org.eclipse", "org.eclipse.persistence.(core|jpa)",
            "com.fasterxml", "jackson-.*",
            "org.springframework", "spring-.*");
    List<Path> libraries = new ArrayList<>(List.of(Jars.named("h2")));
    if (sources.contains("lombok")) {
      libraries.add(Jars.named("lombok"));
    }
    String wanted =
        jarByMention.keySet().stream()
            .filter(sources::contains)
            .map(jarByMention::get)
            .collect(Collectors.joining("|", "(", ")-\\d.*\\.jar"));
    ReleaseJars.of(release).stream()
        .filter(jar -> jar.getFileName().toString().matches(wanted))
        .forEach(libraries::add);
    return libraries;
  }

  /** Shows a provider the JDK, H2 and this package, and nothing else of the tests' class path. */
  private static final class Bridge extends ClassLoader {
    Bridge() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      return name.startsWith("org.h2.") || name.startsWith(Bridge.class.getPackageName())
          ? Bridge.class.getClassLoader().loadClass(name)
          : super.findClass(name);
    }
  }
}
