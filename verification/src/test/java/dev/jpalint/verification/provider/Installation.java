package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Jars;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.LogManager;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars of the providers, and one class loader for each that serves the whole run. */
final class Installation {
  private static final Path FOLDER =
      Path.of(System.getProperty("jpalint.providers", "target/providers")).toAbsolutePath();
  private static final ClassLoader COMMON = loader(jars("common"), new Bridge());
  private static final Map<Provider, ClassLoader> LOADERS = new ConcurrentHashMap<>();

  static {
    System.setProperty("org.jboss.logging.provider", "jdk");
    LogManager.getLogManager().reset();
  }

  private Installation() {}

  static ClassLoader loader(Provider provider) {
    return LOADERS.computeIfAbsent(provider, key -> loader(ownJars(key), COMMON));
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
  static List<Path> libraries(Provider provider, Example example) {
    String sources = example.files().toString();
    Map<String, String> jarByMention =
        Map.of(
            "jakarta.persistence", "jakarta.persistence-api",
            "javax.persistence", "javax.persistence-api",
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
            .collect(Collectors.joining("|", "(", ")\\.jar"));
    Stream.concat(ownJars(provider).stream(), jars("common").stream())
        .filter(jar -> jar.getFileName().toString().matches(wanted))
        .forEach(libraries::add);
    return libraries;
  }

  private static List<Path> ownJars(Provider provider) {
    List<Path> jars = new ArrayList<>(jars(provider.toString()));
    if (provider != Provider.H5) {
      jars.addAll(jars("jakarta"));
    }
    return jars;
  }

  private static List<Path> jars(String folder) {
    try (Stream<Path> files = Files.list(FOLDER.resolve(folder))) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException("Maven copies the providers into " + FOLDER, e);
    }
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
