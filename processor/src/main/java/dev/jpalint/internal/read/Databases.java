package dev.jpalint.internal.read;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.model.settings.Settings;
import dev.jpalint.internal.read.settings.PropertyNames;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Detects the database from the settings or, if they name none, from the JDBC drivers. */
final class Databases {
  /**
   * How to recognize a database.
   *
   * @param word the word that names it in a JDBC URL, a dialect or a driver name
   * @param driver the class name of its JDBC driver
   */
  private record KnownDatabase(Database database, String word, String driver) {}

  private static final List<KnownDatabase> KNOWN =
      List.of(
          new KnownDatabase(Database.POSTGRESQL, "postg", "org.postgresql.Driver"),
          new KnownDatabase(Database.MARIADB, "mariadb", "org.mariadb.jdbc.Driver"),
          new KnownDatabase(Database.MYSQL, "mysql", "com.mysql.cj.jdbc.Driver"),
          new KnownDatabase(Database.ORACLE, "oracle", "oracle.jdbc.OracleDriver"),
          new KnownDatabase(
              Database.SQLSERVER, "sqlserver", "com.microsoft.sqlserver.jdbc.SQLServerDriver"),
          new KnownDatabase(Database.DB2, "db2", "com.ibm.db2.jcc.DB2Driver"),
          new KnownDatabase(Database.SQLITE, "sqlite", "org.sqlite.JDBC"),
          new KnownDatabase(Database.HSQLDB, "hsql", "org.hsqldb.jdbc.JDBCDriver"),
          new KnownDatabase(Database.DERBY, "derby", "org.apache.derby.jdbc.EmbeddedDriver"),
          new KnownDatabase(Database.H2, "h2", "org.h2.Driver"));

  private Databases() {}

  /**
   * The database in use; {@code UNKNOWN} if there is no candidate or more than one. An in-memory
   * database counts only if there is no other.
   *
   * @param declared the databases whose drivers the build files depend on
   */
  static Database detect(Settings settings, Classes classes, Set<Database> declared) {
    Set<Database> persistent = EnumSet.noneOf(Database.class);
    Set<Database> inMemory = EnumSet.noneOf(Database.class);
    for (Deployment deployment : settings.deployments()) {
      (deployment.isInMemory() ? inMemory : persistent).addAll(namedIn(deployment));
    }
    Set<Database> found = persistent.isEmpty() ? inMemory : persistent;
    if (found.isEmpty()) {
      for (KnownDatabase known : KNOWN) {
        if (declared.contains(known.database()) || classes.find(known.driver()) != null) {
          found.add(known.database());
        }
      }
      if (found.size() > 1) {
        found.removeAll(List.of(Database.H2, Database.HSQLDB, Database.DERBY));
      }
    }
    return found.size() == 1 ? found.iterator().next() : Database.UNKNOWN;
  }

  /** The database of one deployment, or the fallback if its settings name none. */
  static Database of(Deployment deployment, Database fallback) {
    Set<Database> named = namedIn(deployment);
    return named.isEmpty()
        ? fallback
        : named.size() == 1 ? named.iterator().next() : Database.UNKNOWN;
  }

  private static Set<Database> namedIn(Deployment deployment) {
    Set<Database> named = EnumSet.noneOf(Database.class);
    for (String property : PropertyNames.DATABASE_HINTS) {
      for (Setting setting : deployment.of(property)) {
        Database database = namedBy(setting.value());
        if (database != null) {
          named.add(database);
        }
      }
      if (!named.isEmpty()) {
        break;
      }
    }
    return named;
  }

  /**
   * The database that a setting's value names first. A JDBC URL is read only up to its first slash,
   * because its host, path or compatibility mode may mention another database.
   */
  private static @Nullable Database namedBy(String value) {
    String name =
        value
            .toLowerCase(Locale.ROOT)
            .replace("mssql", "sqlserver")
            .replace("_", "")
            .replace(" ", "");
    if (name.startsWith("$")) {
      // The name of an unresolved placeholder says nothing about its value.
      return null;
    }
    Database first = null;
    int firstAt =
        name.startsWith("jdbc:") && name.contains("/") ? name.indexOf('/') : name.length();
    for (KnownDatabase known : KNOWN) {
      int at = name.indexOf(known.word());
      if (at >= 0 && at < firstAt) {
        first = known.database();
        firstAt = at;
      }
    }
    return first;
  }
}
