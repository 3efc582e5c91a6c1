package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spring Boot's {@code schema.sql}, and whether it makes the schema of a deployment. */
final class InitScripts {
  private static final String OPTIONAL = "optional:";
  private static final Set<Database> EMBEDDED =
      Set.of(Database.H2, Database.HSQLDB, Database.DERBY);
  private static final Set<String> RECREATING =
      Set.of("create", "create-drop", "create-only", "drop", "drop-and-create");

  private final Deployment deployment;
  private final Database database;
  private final Resources resources;

  /** Each key has a second, older name below {@code spring.datasource}. */
  private final ToolSettings settings;

  private @Nullable String missing;

  InitScripts(Deployment deployment, Database database, Resources resources) {
    this.deployment = deployment;
    this.database = database;
    this.resources = resources;
    this.settings = new ToolSettings(deployment, "spring.");
  }

  /** The scripts; null if there is none. */
  @Nullable PlainScripts find() {
    List<String> locations = settings.list("sql.init.schema-locations", "datasource.schema");
    if (locations.isEmpty()) {
      String platform =
          Objects.requireNonNullElse(
              settings.get("sql.init.platform", "datasource.platform"), "all");
      missing = ToolSettings.isUnresolved(platform) ? "schema-" + platform + ".sql" : null;
      locations = List.of(OPTIONAL + "schema-" + platform + ".sql", OPTIONAL + "schema.sql");
    }
    List<Resource> files = new ArrayList<>();
    for (String location : locations) {
      boolean isOptional = location.startsWith(OPTIONAL);
      List<Resource> found = filesAt(isOptional ? location.substring(OPTIONAL.length()) : location);
      files.addAll(found);
      if (found.isEmpty() && (!isOptional || ToolSettings.isUnresolved(location))) {
        missing = Resources.pathOf(location);
      }
    }
    return files.isEmpty() ? null : new PlainScripts(files, settings.get("sql.init.separator"));
  }

  private List<Resource> filesAt(String location) {
    if (Resources.hasWildcard(location)) {
      return resources.matching(location, false);
    }
    Resource file = resources.find(location);
    return file == null ? List.of() : List.of(file);
  }

  /**
   * Why the scripts that were found do not make the schema; null if they do.
   *
   * @param hasTool whether Flyway or Liquibase runs, which keeps Hibernate off an embedded database
   */
  @Nullable String obstacle(boolean hasTool) {
    boolean isEmbedded =
        EMBEDDED.contains(database)
            && (deployment.isInMemory() || deployment.of(Deployment.URL).isEmpty());
    String mode =
        Objects.requireNonNullElse(
            settings.get("sql.init.mode", "datasource.initialization-mode"), "embedded");
    if (!mode.equalsIgnoreCase("always") && !(isEmbedded && mode.equalsIgnoreCase("embedded"))) {
      return "spring.sql.init.mode is not always";
    } else if (missing != null) {
      return missing + ", which runs with it, was not found";
    }
    List<Setting> actions = new ArrayList<>(deployment.of("hibernate.hbm2ddl.auto"));
    actions.addAll(deployment.of("jakarta.persistence.schema-generation.database.action"));
    boolean recreates = actions.isEmpty() && isEmbedded && !hasTool;
    for (Setting action : actions) {
      recreates |= RECREATING.contains(action.value().toLowerCase(Locale.ROOT));
    }
    return recreates ? "Hibernate creates the schema" : null;
  }
}
