package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The names of folders that hold the scripts of one database. */
final class Vendors {
  /** The databases for which a folder gets a history of its own if the database is unknown. */
  static final List<Database> REPLAYED =
      List.of(Database.POSTGRESQL, Database.MYSQL, Database.MARIADB, Database.H2);

  private Vendors() {}

  /** What Spring Boot puts in place of {@code {vendor}}. */
  static String idOf(Database database) {
    return database.name().toLowerCase(Locale.ROOT);
  }

  /**
   * The database that the nearest such folder above a file is named after; null if there is none.
   */
  static @Nullable Database of(@Nullable Resource file) {
    String[] folders = file == null ? new String[0] : file.folder().split("/", -1);
    for (int i = folders.length - 1; i >= 0; i--) {
      Database database = named(folders[i].toLowerCase(Locale.ROOT));
      if (database != null) {
        return database;
      }
    }
    return null;
  }

  private static @Nullable Database named(String folder) {
    for (Database database : Database.values()) {
      if (database != Database.UNKNOWN && folder.equals(idOf(database))) {
        return database;
      }
    }
    return switch (folder) {
      case "postgres", "pg", "pgsql" -> Database.POSTGRESQL;
      case "mssql", "sql_server" -> Database.SQLSERVER;
      case "hsql" -> Database.HSQLDB;
      default -> null;
    };
  }
}
