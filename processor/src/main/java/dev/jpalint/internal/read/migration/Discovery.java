package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Platform.Framework;
import dev.jpalint.internal.model.ProgrammaticConfig;
import dev.jpalint.internal.model.settings.Deployment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what one deployment runs on one database, as its framework does or as the user says. */
final class Discovery {
  private static final String SET_OPTION = "set the option migrations to ";

  private final Application application;
  private final Deployment deployment;
  private final Database database;
  private final Resources resources;
  private final ScriptFiles scriptFiles;
  private final boolean isQuarkus;
  private final List<Source> sources = new ArrayList<>();
  private final List<String> unread = new ArrayList<>();
  private Set<Database> vendors = Set.of();

  /**
   * Whether a tool runs scripts that are left out, so that the others make only part of the schema.
   */
  private boolean lacksPart;

  Discovery(
      Application application,
      Deployment deployment,
      Database database,
      Resources resources,
      ScriptFiles scriptFiles) {
    this.application = application;
    this.deployment = deployment;
    this.database = database;
    this.resources = resources;
    this.scriptFiles = scriptFiles;
    this.isQuarkus = application.framework() == Framework.QUARKUS;
  }

  /** The migrations in the order in which they run. */
  List<Source> sources() {
    return sources;
  }

  /** A sentence for each set of scripts that was seen and left out. */
  List<String> unread() {
    return unread;
  }

  /** The databases for which to look again, because this one is unknown and the scripts differ. */
  Set<Database> vendors() {
    return vendors;
  }

  void findNamed(List<Path> paths) {
    List<String> folders = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        folders.add("filesystem:" + path);
      }
    }
    if (!folders.isEmpty()) {
      FlywayLocations locations =
          new FlywayLocations(folders, database, settings("flyway"), resources);
      if (locations.migrations().isEmpty()) {
        unread.add(
            "The option migrations names no folder with a Flyway script: for Liquibase, name the changelog itself.");
      } else {
        addFlyway(locations);
      }
    }
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        Resource file = resources.at(path);
        if (file.extension().equals("sql")
            && !FormattedSql.isFormatted(Objects.requireNonNullElse(scriptFiles.read(file), ""))) {
          sources.add(new PlainScripts(List.of(file), null));
        } else {
          addLiquibase(file, application.code().mayConfigure(ProgrammaticConfig.LIQUIBASE));
        }
      }
    }
  }

  void findAsFramework() {
    findFlyway();
    findLiquibase();
    if (!isQuarkus) {
      InitScripts scripts = new InitScripts(deployment, database, resources);
      PlainScripts found = scripts.find();
      String obstacle =
          application.framework() == Framework.UNKNOWN
              ? "neither Spring Boot nor Quarkus is in view"
              : scripts.obstacle(!sources.isEmpty());
      if (found != null && obstacle != null) {
        leaveOut(found.title(), obstacle, SET_OPTION + "its path if it makes the schema");
      } else if (found != null) {
        sources.add(found);
      }
    }
    if (lacksPart) {
      sources.clear();
    }
  }

  private ToolSettings settings(String tool) {
    return ToolSettings.of(tool, deployment, application.framework());
  }

  private void findFlyway() {
    ToolSettings settings = settings("flyway");
    List<String> configured = settings.list("locations");
    List<String> wanted = configured.isEmpty() ? List.of("db/migration") : configured;
    FlywayLocations locations = new FlywayLocations(wanted, database, settings, resources);
    String title = String.join(", ", wanted.stream().map(Resources::pathOf).toList());
    String advice = SET_OPTION + "the folders of the scripts";
    if (locations.migrations().isEmpty() && locations.vendors().isEmpty()) {
      if (!settings.isEmpty() && switchedOffBy(settings, "Flyway") == null) {
        lacksPart |= !configured.isEmpty();
        leaveOut(title, "no script was found there", advice);
      }
      return;
    }
    String obstacle = obstacle(settings, "Flyway", ProgrammaticConfig.FLYWAY);
    if (obstacle == null) {
      addFlyway(locations);
    } else {
      lacksPart |= switchedOffBy(settings, "Flyway") == null;
      leaveOut(title, obstacle, advice);
    }
  }

  private void addFlyway(FlywayLocations locations) {
    if (!locations.lacksVendor()) {
      sources.add(new Flyway(locations, application.code().javaMigrations(), settings("flyway")));
    } else if (database == Database.UNKNOWN && !locations.vendors().isEmpty()) {
      vendors = locations.vendors();
    } else {
      lacksPart = true;
      leaveOut(
          locations.title(),
          "no folder in it is named after " + database,
          "set the option database, or " + SET_OPTION + "one folder");
    }
  }

  private void findLiquibase() {
    ToolSettings settings = settings("liquibase");
    String location =
        settings.getOrDefault(
            "change-log", isQuarkus ? "db/changeLog.xml" : "db/changelog/db.changelog-master.yaml");
    Resource changelog = resources.findInSearchPath(location, settings.list("search-path"));
    String advice = SET_OPTION + "the path of the changelog";
    if (changelog == null) {
      boolean isExpected =
          settings.isEmpty()
              ? sources.isEmpty() && !resources.below("db/changelog").isEmpty()
              : switchedOffBy(settings, "Liquibase") == null;
      if (isExpected) {
        lacksPart |= !settings.isEmpty();
        leaveOut(Resources.pathOf(location), "it was not found", advice);
      }
      return;
    }
    String obstacle = obstacle(settings, "Liquibase", ProgrammaticConfig.LIQUIBASE);
    if (obstacle == null) {
      addLiquibase(changelog, false);
    } else {
      lacksPart |= switchedOffBy(settings, "Liquibase") == null;
      leaveOut(changelog.path(), obstacle, advice);
    }
  }

  private void addLiquibase(Resource changelog, boolean isConfiguredInCode) {
    ToolSettings settings = settings("liquibase");
    Filters filters = new Filters(settings, database, isConfiguredInCode);
    sources.add(
        new Liquibase(
            new ChangelogReader(resources, scriptFiles, settings, filters).read(changelog),
            settings,
            filters));
  }

  /** Why a tool may not run its scripts as the settings say; null if it does. */
  private @Nullable String obstacle(ToolSettings settings, String tool, ProgrammaticConfig inCode) {
    if (application.framework() == Framework.UNKNOWN) {
      return "neither Spring Boot nor Quarkus is in view";
    }
    String off = switchedOffBy(settings, tool);
    return off == null && application.code().mayConfigure(inCode)
        ? "code sets " + tool + " up"
        : off;
  }

  private @Nullable String switchedOffBy(ToolSettings settings, String tool) {
    for (String key : List.of("enabled", "active")) {
      if (settings.is(key, "false")) {
        return settings.prefix() + key + " is false";
      }
    }
    if (isQuarkus) {
      return settings.is("migrate-at-start", "true")
          ? null
          : settings.prefix() + "migrate-at-start is not true";
    }
    for (String excluded : new ToolSettings(deployment, "spring.").list("autoconfigure.exclude")) {
      if (excluded.endsWith("." + tool + "AutoConfiguration")) {
        return "spring.autoconfigure.exclude names " + tool;
      }
    }
    return null;
  }

  private void leaveOut(String title, String reason, String advice) {
    unread.add(title + " is not read, because " + reason + ": " + advice + ".");
  }
}
