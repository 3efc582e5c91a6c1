package dev.jpalint.verification.provider;

import com.google.common.base.CaseFormat;
import dev.jpalint.builds.FileTrees;
import dev.jpalint.testing.Example;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.ToolProvider;
import liquibase.Contexts;
import liquibase.LabelExpression;
import liquibase.Liquibase;
import liquibase.Scope;
import liquibase.UpdateSummaryOutputEnum;
import liquibase.database.DatabaseFactory;
import liquibase.database.jvm.JdbcConnection;
import liquibase.integration.spring.SpringResourceAccessor;
import liquibase.ui.LoggerUIService;
import org.flywaydb.core.Flyway;
import org.springframework.core.io.DefaultResourceLoader;
import org.springframework.core.io.FileSystemResource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;

/**
 * Runs an example's migrations with the real tools, as Spring Boot would. A tool counts as present
 * if the example has files where its settings point.
 */
public final class Migrations {
  /** The keys below {@code spring.flyway} that Flyway has too, in camel case. */
  private static final List<String> FLYWAY_KEYS =
      List.of(
          "baseline-on-migrate",
          "baseline-version",
          "create-schemas",
          "default-schema",
          "encoding",
          "init-sqls",
          "mixed",
          "out-of-order",
          "placeholder-prefix",
          "placeholder-replacement",
          "placeholder-separator",
          "placeholder-suffix",
          "repeatable-sql-migration-prefix",
          "schemas",
          "sql-migration-prefix",
          "sql-migration-separator",
          "sql-migration-suffixes",
          "table",
          "target",
          "validate-migration-naming");

  static {
    System.setProperty("liquibase.analytics.enabled", "false");
    System.setProperty("liquibase.showBanner", "false");
    Installation.silenceLogs();
  }

  private final Example example;
  private final SpringSettings settings;

  public Migrations(Example example) throws IOException {
    this.example = example;
    this.settings = new SpringSettings(example);
  }

  /** The server that {@code spring.datasource.url} names, or H2. The URL itself is never used. */
  public Server server() {
    return Server.named(settings.get("spring.datasource.url", "jdbc:h2:").split(":", -1)[1]);
  }

  /**
   * Runs the {@code given:} lines, Flyway, Liquibase and the plain scripts. Throws if one fails.
   */
  public void run(Database database) throws Exception {
    for (String sql : example.lines("given")) {
      database.execute(sql);
    }
    Path resources = Files.createTempDirectory("jpalint-migrations");
    try {
      writeResources(resources);
      compileJavaMigrations(resources);
      if (usesFlyway(database.server())) {
        runFlyway(database, resources);
      }
      if (usesLiquibase()) {
        runLiquibase(database, resources);
      }
      String mode = settings.get("spring.sql.init.mode", "embedded");
      if (mode.equalsIgnoreCase("always")
          || (mode.equalsIgnoreCase("embedded") && database.server() == Server.H2)) {
        runScripts(database, resources);
      }
    } finally {
      FileTrees.delete(resources);
    }
  }

  boolean managesSchema(Server server) {
    return usesFlyway(server) || usesLiquibase();
  }

  private void writeResources(Path folder) throws IOException {
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      if (file.getKey().startsWith("res/")) {
        Path path = folder.resolve(file.getKey().substring("res/".length()));
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
    }
  }

  /** Puts the classes among the resources, compiled against the real Flyway. */
  private void compileJavaMigrations(Path folder) throws IOException, URISyntaxException {
    for (Map.Entry<String, String> file : example.files().entrySet()) {
      if (file.getKey().matches("db/migration/\\w+\\.java")) {
        Path source = folder.resolve(Path.of(file.getKey()).getFileName());
        Files.writeString(source, file.getValue());
        Path flyway =
            Path.of(Flyway.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        String[] arguments = {
          "-proc:none", "-cp", flyway.toString(), "-d", folder.toString(), source.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
          throw new IllegalStateException(file.getKey() + " does not compile");
        }
      }
    }
  }

  private boolean usesFlyway(Server server) {
    return settings.isOn("spring.flyway.enabled", true) && flywayFolder(server).isPresent();
  }

  /** The first of Flyway's locations that has files, as a path among the resources. */
  public Optional<String> flywayFolder(Server server) {
    return flywayLocations(server).stream().filter(this::hasFilesBelow).findFirst();
  }

  private boolean hasFilesBelow(String folder) {
    return example.files().keySet().stream().anyMatch(it -> it.startsWith("res/" + folder + "/"));
  }

  private List<String> flywayLocations(Server server) {
    return settings.list("spring.flyway.locations", "db/migration").stream()
        .map(location -> resourcePath(location).replace("{vendor}", server.optionValue()))
        .toList();
  }

  private void runFlyway(Database database, Path resources) throws IOException {
    Map<String, String> configuration = new HashMap<>();
    for (String key : FLYWAY_KEYS) {
      String value = settings.get("spring.flyway." + key, null);
      if (key.equals("init-sqls") && value != null) {
        configuration.put(
            "flyway.initSql", String.join("\n", settings.list("spring.flyway." + key, "")));
      } else if (value != null) {
        configuration.put(
            "flyway." + CaseFormat.LOWER_HYPHEN.to(CaseFormat.LOWER_CAMEL, key), value);
      }
    }
    try (URLClassLoader loader =
        Installation.loader(List.of(resources), Migrations.class.getClassLoader())) {
      Flyway.configure(loader)
          .configuration(configuration)
          .dataSource(new DriverManagerDataSource(database.url()))
          .locations(flywayLocations(database.server()).toArray(String[]::new))
          .placeholders(settings.below("spring.flyway.placeholders."))
          .load()
          .migrate();
    }
  }

  public boolean usesLiquibase() {
    return settings.isOn("spring.liquibase.enabled", true)
        && example.files().containsKey("res/" + changeLog());
  }

  /** The path of Liquibase's changelog among the resources. */
  public String changeLog() {
    return resourcePath(
        settings.get("spring.liquibase.change-log", "db/changelog/db.changelog-master.yaml"));
  }

  private void runLiquibase(Database database, Path resources) throws Exception {
    // Liquibase keeps the state of a run in singletons.
    synchronized (Migrations.class) {
      Scope.child(Scope.Attr.ui, new LoggerUIService(), () -> update(database, resources));
    }
  }

  private void update(Database database, Path resources) throws Exception {
    try (JdbcConnection connection =
            new JdbcConnection(DriverManager.getConnection(database.url()));
        URLClassLoader loader = Installation.loader(List.of(resources), null)) {
      var target = DatabaseFactory.getInstance().findCorrectDatabaseImplementation(connection);
      target.setDefaultSchemaName(settings.get("spring.liquibase.default-schema", null));
      Liquibase liquibase =
          new Liquibase(
              changeLog(), new SpringResourceAccessor(new DefaultResourceLoader(loader)), target);
      liquibase.setShowSummaryOutput(UpdateSummaryOutputEnum.LOG);
      settings.below("spring.liquibase.parameters.").forEach(liquibase::setChangeLogParameter);
      liquibase.update(
          new Contexts(settings.get("spring.liquibase.contexts", "")),
          new LabelExpression(settings.get("spring.liquibase.label-filter", "")));
    }
  }

  private void runScripts(Database database, Path resources) {
    ResourceDatabasePopulator scripts = new ResourceDatabasePopulator();
    scripts.setSeparator(settings.get("spring.sql.init.separator", ";"));
    scripts.setContinueOnError(settings.isOn("spring.sql.init.continue-on-error", false));
    String platform = settings.get("spring.sql.init.platform", "all");
    for (String kind : List.of("schema", "data")) {
      String byDefault = "optional:%s-%s.sql,optional:%s.sql".formatted(kind, platform, kind);
      for (String location : settings.list("spring.sql.init." + kind + "-locations", byDefault)) {
        Path script = resources.resolve(resourcePath(location));
        if (Files.exists(script) || !location.startsWith("optional:")) {
          scripts.addScript(new FileSystemResource(script));
        }
      }
    }
    scripts.execute(new DriverManagerDataSource(database.url()));
  }

  /**
   * The path among the example's resources that a location such as {@code classpath:/db/} means.
   */
  private static String resourcePath(String location) {
    return location.replaceAll(
        "^(optional:)?(classpath\\*?:|file(system)?:(\\./)?src/main/resources)?/?|/$", "");
  }
}
