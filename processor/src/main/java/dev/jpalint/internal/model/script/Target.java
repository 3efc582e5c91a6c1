package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.conversion.ColumnConversion;
import dev.jpalint.internal.model.conversion.ColumnName;
import dev.jpalint.internal.model.conversion.ValueMap;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.SqlSpelling;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** A column that a script converts, with the pieces of SQL that every kind of script needs. */
final class Target {
  /** The table into which a guard inserts its message. The insert fails, and shows the message. */
  static final String GUARD = "jpalint_guard";

  final ColumnConversion conversion;
  final ColumnName name;
  final ValueMap values;
  final Database database;
  final Dialect dialect;
  private final SqlSpelling spelling;

  Target(ColumnConversion conversion, Database database) {
    this.conversion = conversion;
    this.name = Objects.requireNonNull(conversion.name());
    this.values = conversion.values();
    this.database = database;
    this.dialect = Dialect.of(database);
    this.spelling = new SqlSpelling(database);
  }

  String spell(String storedName) {
    return spelling.of(storedName);
  }

  String table() {
    return (name.schema().isEmpty() ? "" : spell(name.schema()) + ".") + spell(name.table());
  }

  String column() {
    return spell(name.column());
  }

  /** Whether other subclasses use the column, so that only its rows may change. */
  boolean isShared() {
    return conversion.rows() != null;
  }

  /** The column as text, for a comparison that ignores neither case nor accents. */
  String text() {
    return textOf(column());
  }

  private String textOf(String column) {
    return switch (dialect) {
      case POSTGRESQL -> column + "::text";
      case MYSQL -> "CONVERT(" + column + " USING utf8mb4) COLLATE utf8mb4_bin";
      case H2, OTHER -> "RTRIM(CAST(" + column + " AS VARCHAR))";
    };
  }

  /** The condition for the rows that hold the enum, after an {@code AND}; empty for all rows. */
  String andRows() {
    ColumnConversion.Rows rows = conversion.rows();
    if (rows == null) {
      return "";
    }
    String discriminator = spell(rows.discriminator());
    return " AND "
        + (rows.isText() ? textOf(discriminator) : discriminator)
        + " IN "
        + list(rows.values(), rows.isText());
  }

  /** The guard against rows whose value has no successor. */
  String guardOfRows(boolean asText) {
    String unknown =
        (asText ? text() : column()) + " NOT IN " + list(values.targets().keySet(), asText);
    return guard(
        "holds a value that stands for no constant", table() + " WHERE " + unknown + andRows());
  }

  /** A statement, with no semicolon, that fails if a query finds a row. */
  String guard(String problem, String fromAndWhere) {
    return "INSERT INTO %s SELECT %s\n  FROM %s LIMIT 1"
        .formatted(GUARD, literal("Stopped: " + name + " " + problem, true), fromAndWhere);
  }

  static String literal(String value, boolean asText) {
    return asText ? SqlNames.literal(value) : value;
  }

  static String list(Collection<String> values, boolean asText) {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    values.forEach(value -> list.add(literal(value, asText)));
    return list.toString();
  }

  /** A {@code CASE} that gives NULL for any value that the map lacks. */
  static String cases(String operand, Map<String, String> map, boolean fromText, boolean toText) {
    StringBuilder cases = new StringBuilder("CASE ").append(operand);
    map.forEach(
        (from, to) ->
            cases
                .append(" WHEN ")
                .append(literal(from, fromText))
                .append(" THEN ")
                .append(literal(to, toText)));
    return cases.append(" END").toString();
  }
}
