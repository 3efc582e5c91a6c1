package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Has Hibernate write the script that creates an example's schema. It needs no database. */
public final class SchemaExport {
  private static final String REGISTRY = "org.hibernate.service.ServiceRegistry";

  private SchemaExport() {}

  /**
   * The script under the example's Spring Boot settings, with one statement on each line. It is
   * empty if the example does not compile on the release, or if the release refuses the mapping.
   */
  public static Optional<String> of(Example example, Release release, Server server)
      throws IOException, ReflectiveOperationException, URISyntaxException {
    Example project = SpringJpa.configure(example, release, server);
    StringWriter script = new StringWriter();
    Map<String, Object> settings = settings(project, release, server, script);
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (Trial trial = new Trial(project)) {
      if (!trial.compiles(release)) {
        return Optional.empty();
      }
      try (URLClassLoader loader = trial.load(release)) {
        List<Path> classPath = new ArrayList<>();
        for (URL url : loader.getURLs()) {
          classPath.add(Path.of(url.toURI()));
        }
        thread.setContextClassLoader(loader);
        export(new Unit(release, project, classPath, loader, null), loader, settings);
      }
      return Optional.of(script.toString());
    } catch (InvocationTargetException refusal) {
      return Optional.empty();
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static Map<String, Object> settings(
      Example project, Release release, Server server, StringWriter script) {
    Map<String, Object> settings = new HashMap<>();
    for (String line : project.lines("property")) {
      String[] property = line.split("=", 2);
      settings.put(property[0], property[1]);
    }
    settings.remove("hibernate.hbm2ddl.auto");
    settings.put("hibernate.dialect", "org.hibernate.dialect." + dialect(release, server));
    settings.put("hibernate.boot.allow_jdbc_metadata_access", "false");
    settings.put("hibernate.temp.use_jdbc_metadata_defaults", "false");
    settings.put("hibernate.hbm2ddl.delimiter", ";");
    settings.put(release.api() + ".schema-generation.scripts.action", "create");
    settings.put(release.api() + ".schema-generation.scripts.create-target", script);
    return settings;
  }

  private static String dialect(Release release, Server server) {
    return switch (server) {
      case POSTGRESQL -> release.usesJavax() ? "PostgreSQL10Dialect" : "PostgreSQLDialect";
      case MARIADB -> release.usesJavax() ? "MariaDB106Dialect" : "MariaDBDialect";
      case H2 -> "H2Dialect";
    };
  }

  private static void export(Unit unit, ClassLoader loader, Map<String, Object> settings)
      throws IOException, ReflectiveOperationException {
    Object builder =
        loader
            .loadClass("org.hibernate.boot.registry.StandardServiceRegistryBuilder")
            .getConstructor()
            .newInstance();
    builder.getClass().getMethod("applySettings", Map.class).invoke(builder, settings);
    Object registry = builder.getClass().getMethod("build").invoke(builder);
    try {
      Class<?> type = loader.loadClass("org.hibernate.boot.MetadataSources");
      Object sources = type.getConstructor(loader.loadClass(REGISTRY)).newInstance(registry);
      for (String name : unit.managedClasses()) {
        type.getMethod("addAnnotatedClass", Class.class).invoke(sources, loader.loadClass(name));
      }
      Object metadata = type.getMethod("buildMetadata").invoke(sources);
      Class<?> tool =
          loader.loadClass("org.hibernate.tool.schema.spi.SchemaManagementToolCoordinator");
      Method process =
          Stream.of(tool.getMethods())
              .filter(method -> method.getName().equals("process"))
              .findFirst()
              .orElseThrow();
      process.invoke(null, metadata, registry, settings, null);
    } finally {
      loader.loadClass(REGISTRY).getMethod("close").invoke(registry);
    }
  }
}
