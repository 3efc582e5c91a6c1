package dev.jpalint.verification.migration;

import dev.jpalint.verification.provider.Database;
import dev.jpalint.verification.provider.Server;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What a real database holds, apart from the tables of the migration tools. Each key is a name with
 * its schema, as in {@code public.book}. On MariaDB the schema is empty.
 *
 * @param tables the columns of each table and view, by their names
 * @param steps the step of each sequence
 * @param checks the names of each table's checks
 */
record Catalog(
    Map<String, Map<String, Catalog.Column>> tables,
    Map<String, Long> steps,
    Map<String, List<String>> checks) {

  /** A column. Its type has the name that jpalint gives to all its synonyms. */
  record Column(
      String type,
      long size,
      long scale,
      boolean isNotNull,
      boolean isFilled,
      List<String> labels) {}

  private static final Pattern OF_TOOLS =
      Pattern.compile("(?i).*\\.(flyway_schema_history|databasechangelog(lock)?)");
  private static final Pattern LABEL = Pattern.compile("'((?:[^']|'')*)'");

  private static final Map<String, String> TYPE_NAMES =
      Map.ofEntries(
          Map.entry("int", "integer"),
          Map.entry("decimal", "numeric"),
          Map.entry("float", "real"),
          Map.entry("double precision", "double"),
          Map.entry("character", "char"),
          Map.entry("character varying", "varchar"),
          Map.entry("character large object", "clob"),
          Map.entry("binary varying", "varbinary"),
          Map.entry("binary large object", "blob"),
          Map.entry("time without time zone", "time"),
          Map.entry("time with time zone", "timetz"),
          Map.entry("timestamp without time zone", "timestamp"),
          Map.entry("timestamp with time zone", "timestamptz"));

  static Catalog of(Database database) throws SQLException {
    Catalog catalog = new Catalog(new TreeMap<>(), new TreeMap<>(), new HashMap<>());
    CatalogQueries queries = CatalogQueries.of(database.server());
    try (Connection connection = DriverManager.getConnection(database.url())) {
      for (List<String> row : rows(connection, queries.columns())) {
        if (!OF_TOOLS.matcher(row.get(0)).matches()) {
          catalog
              .tables
              .computeIfAbsent(row.get(0), key -> new TreeMap<>())
              .put(row.get(1), column(row));
        }
      }
      for (List<String> row : rows(connection, queries.checks())) {
        catalog.checks.computeIfAbsent(row.get(0), key -> new ArrayList<>()).add(row.get(1));
      }
      for (List<String> row : rows(connection, queries.sequences())) {
        // MariaDB keeps the step in the sequence itself, which reads like a table.
        String step =
            database.server() == Server.MARIADB
                ? database.execute("select increment from `" + row.get(0).substring(1) + "`")
                : row.get(1);
        catalog.steps.put(row.get(0), Long.valueOf(step));
        catalog.tables.remove(row.get(0));
      }
    }
    return catalog;
  }

  private static Column column(List<String> row) {
    String type = row.get(2).toLowerCase(Locale.ROOT);
    return new Column(
        TYPE_NAMES.getOrDefault(type, type),
        Long.parseLong(row.get(3)),
        Long.parseLong(row.get(4)),
        row.get(5).equals("NO"),
        row.get(6).equals("YES"),
        LABEL.matcher(row.get(7)).results().map(it -> it.group(1).replace("''", "'")).toList());
  }

  private static List<List<String>> rows(Connection connection, String query) throws SQLException {
    List<List<String>> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
          row.add(result.getString(column));
        }
        rows.add(row);
      }
    }
    return rows;
  }
}
