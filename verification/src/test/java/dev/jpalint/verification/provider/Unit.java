package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A persistence unit, described to a provider as a container would. It works by reflection, since
 * the providers implement three versions of the API under two package names.
 */
final class Unit {
  private static final Pattern PROPERTY =
      Pattern.compile("<property\\s+name=\"([^\"]+)\"\\s+value=\"([^\"]*)\"");
  private static final Pattern MAPPING_FILE = Pattern.compile("<mapping-file>(.+?)<");
  private static final Pattern CLASS = Pattern.compile("<class>(.+?)<");
  private static final Pattern CONNECTION =
      Pattern.compile(
          ".*\\.persistence\\.jdbc\\..*|hibernate\\.(connection\\..*|dialect)|eclipselink.target-database");
  private static final Pattern SCHEMA_ACTION =
      Pattern.compile(".*\\.(hbm2ddl\\.auto|database\\.action|ddl-generation)");

  private final String name = UUID.randomUUID().toString();
  private final Release release;
  private final Example example;
  private final List<Path> classPath;
  private final ClassLoader loader;
  private final Database database;

  Unit(
      Release release,
      Example example,
      List<Path> classPath,
      ClassLoader loader,
      Database database) {
    this.release = release;
    this.example = example;
    this.classPath = classPath;
    this.loader = loader;
    this.database = database;
  }

  /** Creates the factory and, if asked, the schema, whatever the example's own settings say. */
  Object start(boolean createsSchema) throws IOException, ReflectiveOperationException {
    Class<?> info = api("spi.PersistenceUnitInfo");
    Properties properties = properties(createsSchema);
    List<String> classes = leavesScanToProvider() ? listedClasses() : managedClasses();
    Object unit =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {info},
            (proxy, method, arguments) -> answer(method, classes, properties));
    Object factory =
        api("spi.PersistenceProvider")
            .getMethod("createContainerEntityManagerFactory", info, Map.class)
            .invoke(
                loader.loadClass(release.className()).getConstructor().newInstance(),
                unit,
                properties);
    return factory;
  }

  /** Before JPA 3.1 a factory is not {@link AutoCloseable}. */
  void stop(Object factory) throws ReflectiveOperationException {
    api("EntityManagerFactory").getMethod("close").invoke(factory);
  }

  private Object answer(Method method, List<String> classes, Properties properties) {
    return switch (method.getName()) {
      case "getPersistenceUnitName", "toString" -> name;
      case "hashCode" -> name.hashCode();
      case "getPersistenceProviderClassName" -> release.className();
      case "getTransactionType" -> constant(method, "RESOURCE_LOCAL");
      case "getSharedCacheMode" -> constant(method, "NONE");
      case "getValidationMode" ->
          constant(method, example.list("needs").contains("validation") ? "AUTO" : "NONE");
      case "getNonJtaDataSource" -> database.dataSource();
      case "getPersistenceUnitRootUrl" -> Installation.url(classPath.get(0));
      case "getManagedClassNames", "getAllClassNames" -> classes;
      case "getDefaultToOneFetchType" -> constant(method, "EAGER");
      case "getMappingFileNames" -> mappingFiles();
      case "excludeUnlistedClasses" -> !leavesScanToProvider();
      case "getProperties" -> properties;
      case "getClassLoader", "getNewTempClassLoader" -> loader;
      default -> method.getReturnType() == List.class ? new ArrayList<>() : null;
    };
  }

  private Properties properties(boolean createsSchema) {
    Properties properties = new Properties();
    properties.put("eclipselink.weaving", "false");
    properties.put("eclipselink.logging.level", "OFF");
    properties.put("eclipselink.deploy-on-startup", "true");
    if (!example.list("needs").contains("validation")) {
      // Hibernate 8 starts a validator for the schema's sake, whatever the validation mode.
      properties.put("hibernate.tooling.schema.apply_validation_constraints", "DISABLED");
    }
    PROPERTY
        .matcher(persistenceXml())
        .results()
        .forEach(match -> properties.put(match.group(1), match.group(2)));
    for (String line : example.lines("property")) {
      String[] property = release.translate(line).split("=", 2);
      properties.put(property[0], property[1]);
    }
    properties.keySet().removeIf(key -> CONNECTION.matcher((String) key).matches());
    if (createsSchema) {
      properties.keySet().removeIf(key -> SCHEMA_ACTION.matcher((String) key).matches());
      properties.put(release.api() + ".schema-generation.database.action", "create");
    }
    return properties;
  }

  /** The files that the unit names. Each provider finds {@code META-INF/orm.xml} by itself. */
  private List<String> mappingFiles() {
    return new ArrayList<>(
        MAPPING_FILE.matcher(persistenceXml()).results().map(match -> match.group(1)).toList());
  }

  /** Whether the provider gets only the classes that the unit lists, and may scan for the rest. */
  private boolean leavesScanToProvider() {
    return example.lines("run").contains("listed classes");
  }

  private List<String> listedClasses() {
    return new ArrayList<>(
        CLASS.matcher(persistenceXml()).results().map(match -> match.group(1)).toList());
  }

  private String persistenceXml() {
    return example.files().getOrDefault("res/META-INF/persistence.xml", "");
  }

  /** What a scan of the class path would find. */
  List<String> managedClasses() throws IOException, ClassNotFoundException {
    List<String> names = new ArrayList<>();
    for (Path folder : classPath) {
      try (Stream<Path> tree = Files.walk(folder)) {
        for (Path file :
            tree.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
          String found =
              folder
                  .relativize(file)
                  .toString()
                  .replace(File.separatorChar, '.')
                  .replaceAll("\\.class$", "");
          if (found.endsWith(".package-info") && release.isHibernate()) {
            names.add(found.replace(".package-info", ""));
          } else if (!found.equals("module-info") && isManaged(loader.loadClass(found))) {
            names.add(found);
          }
        }
      }
    }
    return names;
  }

  private boolean isManaged(Class<?> type) {
    return Stream.of(type.getDeclaredAnnotations())
        .map(Annotation::annotationType)
        .anyMatch(
            annotation ->
                annotation
                    .getName()
                    .matches(release.api() + ".(Entity|Embeddable|MappedSuperclass|Converter)"));
  }

  Class<?> api(String type) throws ClassNotFoundException {
    return loader.loadClass(release.api() + "." + type);
  }

  private static Object constant(Method method, String name) {
    return Stream.of(method.getReturnType().getEnumConstants())
        .filter(constant -> constant.toString().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
