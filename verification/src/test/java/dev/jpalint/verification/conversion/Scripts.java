package dev.jpalint.verification.conversion;

import dev.jpalint.verification.provider.Database;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Runs a script as a versioned migration, and shows what a database holds. */
final class Scripts {
  private Scripts() {}

  /** Has Flyway run a script, and returns its error; empty if there is none. */
  static String run(String script, Database database) throws IOException, SQLException {
    Path folder = Files.createTempDirectory("jpalint-script");
    Path file = Files.writeString(folder.resolve("V2__convert.sql"), script);
    try {
      Flyway.configure()
          .dataSource(database.url(), null, null)
          .locations("filesystem:" + folder)
          .table("history_" + System.nanoTime())
          .baselineOnMigrate(true)
          .load()
          .migrate();
      return "";
    } catch (FlywayException stopped) {
      Throwable cause = stopped;
      while (cause.getCause() != null && !(cause instanceof SQLException)) {
        cause = cause.getCause();
      }
      return String.valueOf(cause.getMessage());
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  /** Every row of the application's tables. */
  static List<String> rows(Database database) throws SQLException {
    Set<String> tables = new TreeSet<>();
    columns(database).forEach(column -> tables.add(column.substring(0, column.indexOf(' '))));
    List<String> rows = new ArrayList<>();
    for (String table : tables) {
      Stream.of(database.execute("select * from " + table).split(", "))
          .sorted()
          .forEach(row -> rows.add(table + " " + row));
    }
    return rows;
  }

  /** Each column of those tables, with whether it takes NULL and with its comment. */
  static List<String> columns(Database database) throws SQLException {
    List<String> columns = new ArrayList<>();
    try (Connection connection = DriverManager.getConnection(database.url());
        ResultSet found =
            connection.getMetaData().getColumns(connection.getCatalog(), null, null, null)) {
      String quote = connection.getMetaData().getIdentifierQuoteString();
      while (found.next()) {
        String schema = found.getString("TABLE_SCHEM");
        String table = found.getString("TABLE_NAME");
        if ((schema == null || schema.matches("(?i)public|depot"))
            && !table.matches("(?i)history_.*|jpalint_guard")) {
          columns.add(
              String.join(
                  " ",
                  (schema == null ? "" : quote + schema + quote + ".") + quote + table + quote,
                  found.getString("COLUMN_NAME"),
                  found.getString("IS_NULLABLE"),
                  found.getString("REMARKS")));
        }
      }
    }
    Collections.sort(columns);
    return columns;
  }
}
