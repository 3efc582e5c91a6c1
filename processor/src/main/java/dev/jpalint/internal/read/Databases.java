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

/** Tells the database from the settings or, failing that, from the driver on the class path. */
final class Databases {
  /** A word in a URL, a dialect or a driver's name, and the driver's class. */
  private record Sign(Database database, String word, String driver) {}

  private static final List<Sign> SIGNS =
      List.of(
          new Sign(Database.POSTGRESQL, "postg", "org.postgresql.Driver"),
          new Sign(Database.MARIADB, "mariadb", "org.mariadb.jdbc.Driver"),
          new Sign(Database.MYSQL, "mysql", "com.mysql.cj.jdbc.Driver"),
          new Sign(Database.ORACLE, "oracle", "oracle.jdbc.OracleDriver"),
          new Sign(Database.SQLSERVER, "sqlserver", "com.microsoft.sqlserver.jdbc.SQLServerDriver"),
          new Sign(Database.DB2, "db2", "com.ibm.db2.jcc.DB2Driver"),
          new Sign(Database.SQLITE, "sqlite", "org.sqlite.JDBC"),
          new Sign(Database.HSQLDB, "hsql", "org.hsqldb.jdbc.JDBCDriver"),
          new Sign(Database.DERBY, "derby", "org.apache.derby.jdbc.EmbeddedDriver"),
          new Sign(Database.H2, "h2", "org.h2.Driver"));

  private Databases() {}

  /** The one database that the signs point to. One in memory counts only if there is no other. */
  static Database detect(Settings settings, Classes classes) {
    Set<Database> lasting = EnumSet.noneOf(Database.class);
    Set<Database> inMemory = EnumSet.noneOf(Database.class);
    for (Deployment deployment : settings.deployments()) {
      (deployment.isInMemory() ? inMemory : lasting).addAll(namedIn(deployment));
    }
    Set<Database> found = lasting.isEmpty() ? inMemory : lasting;
    if (found.isEmpty()) {
      Set<Database> declared = classes.compilation().buildFacts().drivers();
      for (Sign sign : SIGNS) {
        if (declared.contains(sign.database()) || classes.find(sign.driver()) != null) {
          found.add(sign.database());
        }
      }
      if (found.size() > 1) {
        found.removeAll(List.of(Database.H2, Database.HSQLDB, Database.DERBY));
      }
    }
    return found.size() == 1 ? found.iterator().next() : Database.UNKNOWN;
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

  /** Only the scheme of a URL counts: its host, path or compatibility mode may name another. */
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
    for (Sign sign : SIGNS) {
      int at = name.indexOf(sign.word());
      if (at >= 0 && at < firstAt) {
        first = sign.database();
        firstAt = at;
      }
    }
    return first;
  }
}
