package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the settings show of the schemas in which a connection looks for a bare name. */
final class Connection {
  private final ToolSettings settings;
  private final Dialect dialect;

  Connection(Deployment deployment, Platform.Framework framework, Dialect dialect) {
    this.settings = ToolSettings.of("datasource", deployment, framework);
    this.dialect = dialect;
  }

  /** The search path of the provider's connections. It is never empty. */
  List<String> searchPath() {
    String chosen = settings.get("hikari.schema");
    if (dialect == Dialect.MYSQL) {
      chosen = settings.get("hikari.catalog");
    } else if (chosen == null) {
      chosen =
          settings.get(
              "hikari.data-source-properties.currentSchema",
              "jdbc.additional-jdbc-properties.currentSchema");
    }
    if (settings.get("hikari.connection-init-sql", "tomcat.init-sql", "jdbc.new-connection-sql")
            != null
        || ToolSettings.isUnresolved(chosen)) {
      return List.of(SchemaObject.UNKNOWN_SCHEMA);
    }
    return chosen == null ? searchPathOf(url()) : ToolSettings.items(chosen);
  }

  private @Nullable String url() {
    String url = settings.get("url", "jdbc.url", "hikari.jdbc-url");
    List<Setting> others = settings.deployment().of(Deployment.URL);
    return url == null && others.size() == 1 ? others.get(0).value() : url;
  }

  /** The search path that a JDBC URL gives. Only its host may be a placeholder. */
  List<String> searchPathOf(@Nullable String url) {
    List<String> unknown = List.of(SchemaObject.UNKNOWN_SCHEMA);
    if (url == null || !url.startsWith("jdbc:")) {
      return unknown;
    }
    int host = url.indexOf("//");
    int slash = host < 0 ? -1 : url.indexOf('/', host + 2);
    String rest = url.substring(slash + 1);
    if (ToolSettings.isUnresolved(rest)) {
      return unknown;
    }
    String[] parts = rest.replace('?', '&').replace(';', '&').split("&", -1);
    if (dialect == Dialect.MYSQL) {
      return slash < 0 ? unknown : List.of(parts[0]);
    }
    List<String> path = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      String[] parameter = parts[i].split("=", 2);
      String name = parameter[0].toLowerCase(Locale.ROOT);
      if (name.equals("options") || name.equals("init")) {
        return unknown;
      } else if (parameter.length == 2
          && name.equals(dialect == Dialect.H2 ? "schema" : "currentschema")) {
        for (String schema :
            ToolSettings.items(parameter[1].replace("%2C", ",").replace("%22", "\""))) {
          path.add(dialect.stored(schema.replace("\"", ""), schema.startsWith("\"")));
        }
      }
    }
    return path.isEmpty() ? List.of(dialect.defaultSchema()) : path;
  }

  /**
   * The one schema in which the provider looks for a table; null if the settings do not show it.
   */
  @Nullable String schema(MigratedSchema migrated) {
    List<String> path = searchPath();
    if (path.size() != 1 || path.get(0).equals(SchemaObject.UNKNOWN_SCHEMA)) {
      return null;
    }
    String schema = path.get(0);
    String user = settings.get("username");
    if (dialect == Dialect.POSTGRESQL && user != null && schema.equals(dialect.defaultSchema())) {
      // By default, PostgreSQL looks first in the schema that has the name of the user.
      for (SqlTable table : migrated.tables().all()) {
        boolean mayBeUsers = table.schema().equals(user) || ToolSettings.isUnresolved(user);
        if (mayBeUsers && !table.schema().equals(schema)) {
          return null;
        }
      }
    }
    return schema;
  }
}
