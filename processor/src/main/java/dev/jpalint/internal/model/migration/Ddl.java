package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.SqlSpelling;
import dev.jpalint.internal.model.schema.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements that findings propose for the next migration. A method gives null where
 * jpalint cannot be sure of the statement, or where it could lose data.
 */
public final class Ddl {
  private final SchemaMatch match;
  private final Dialect dialect;
  private final SqlSpelling spelling;
  private final ColumnDefinitions definitions;

  public Ddl(SchemaMatch match) {
    this.match = match;
    this.dialect = match.schema().dialect();
    this.definitions = new ColumnDefinitions(match.schema());
    this.spelling = new SqlSpelling(match.schema().database());
  }

  /** The table with its columns and primary key, but with no foreign key or index. */
  public @Nullable String createTable(Table table) {
    List<String> names = match.names().ofTable(table);
    List<String> schemas = match.names().schemaOf(table.annotation());
    if (names.size() != 1 || schemas.size() != 1 || !table.isComplete()) {
      return null;
    }
    Map<String, String> columns = new LinkedHashMap<>();
    StringJoiner key = new StringJoiner(", ", ", PRIMARY KEY (", ")").setEmptyValue("");
    for (Column column : table.allColumns()) {
      if (column.role() == Column.Role.SHARED && !column.isIndexOfTarget()) {
        continue;
      }
      String name = nameOf(column);
      String definition = definitions.inNewTable(column);
      if (name == null || definition == null) {
        return null;
      }
      columns.putIfAbsent(name, name + " " + definition);
      if (ColumnDefinitions.isKey(column)) {
        key.add(name);
      }
    }
    return "CREATE TABLE "
        + newName(schemas.get(0), names.get(0))
        + " ("
        + String.join(", ", columns.values())
        + key
        + ");";
  }

  public @Nullable String addColumn(SqlTable table, Column column) {
    String name = nameOf(column);
    String definition = definitions.inOldTable(column);
    return name == null || definition == null
        ? null
        : alter(table) + " ADD " + name + " " + definition + ";";
  }

  public @Nullable String renameColumn(SqlTable table, SqlColumn actual, Column wanted) {
    String name = nameOf(wanted);
    return name == null || dialect == Dialect.OTHER
        ? null
        : alter(table) + " RENAME COLUMN " + spelling.of(actual.name()) + " TO " + name + ";";
  }

  /**
   * Creates a sequence.
   *
   * @param ids the one column that holds its ids, if {@link #canStartAboveIds} says so; else null
   */
  public @Nullable String createSequence(SequenceUse use, @Nullable KnownColumn ids) {
    if (dialect == Dialect.OTHER
        || !match.schema().database().hasSequences()
        || use.schemas().size() != 1) {
      return null;
    }
    String name = newName(use.schemas().get(0), use.name());
    String created = "CREATE SEQUENCE " + name + " INCREMENT BY " + use.allocationSize() + ";";
    return ids == null
        ? created
        : "%s SELECT setval(%s, max(%s)) FROM %s;"
            .formatted(
                created,
                SqlNames.literal(name),
                spelling.of(ids.actual().name()),
                nameOf(ids.table()));
  }

  /** Only PostgreSQL can set a sequence from a query. */
  public boolean canStartAboveIds() {
    return dialect == Dialect.POSTGRESQL;
  }

  /**
   * Raises the step. The next value may still follow the old step, and the provider would take the
   * ids below it, which are in use. So that value is drawn and thrown away.
   */
  public @Nullable String setStep(SqlSequence sequence, int step) {
    String name = nameOf(sequence);
    String draw =
        dialect == Dialect.POSTGRESQL
            ? "nextval(" + SqlNames.literal(name) + ")"
            : "NEXT VALUE FOR " + name;
    return dialect == Dialect.OTHER
        ? null
        : "ALTER SEQUENCE " + name + " INCREMENT BY " + step + "; SELECT " + draw + ";";
  }

  public @Nullable String setType(SqlTable table, SqlColumn column, String type) {
    // PostgreSQL resets a collation that the statement does not repeat.
    String action =
        "SET DATA TYPE " + type + (dialect == Dialect.POSTGRESQL ? column.collationSql() : "");
    return isHeldByForeignKey(table, column)
        ? null
        : change(table, column, action, type, column.isNotNull(), column.generation());
  }

  /** MySQL refuses to redefine a column at either end of a foreign key. */
  private boolean isHeldByForeignKey(SqlTable table, SqlColumn column) {
    return dialect == Dialect.MYSQL
        && table.constraintsOn(column).stream()
            .map(SqlConstraint::kind)
            .anyMatch(
                kind ->
                    kind == SqlConstraint.Kind.FOREIGN_KEY
                        || kind == SqlConstraint.Kind.REFERENCED);
  }

  public @Nullable String setNotNull(SqlTable table, SqlColumn column, boolean isNotNull) {
    String action = (isNotNull ? "SET" : "DROP") + " NOT NULL";
    return change(table, column, action, column.type().written(), isNotNull, column.generation());
  }

  /** Only MySQL starts the new values above those that the table holds. */
  public @Nullable String makeIdentity(SqlTable table, SqlColumn column) {
    if (dialect == Dialect.POSTGRESQL && column.isNotNull()) {
      String name = spelling.of(column.name());
      return alter(table)
          + " ALTER COLUMN "
          + name
          + " ADD"
          + definitions.identity()
          + "; SELECT setval(pg_get_serial_sequence("
          + SqlNames.literal(nameOf(table))
          + ", "
          + SqlNames.literal(column.name())
          + "), max("
          + name
          + ")) FROM "
          + nameOf(table)
          + ";";
    }
    boolean isKey = table.constraintsOn(column).stream().anyMatch(SqlConstraint::isKey);
    return dialect == Dialect.MYSQL && isKey && !isHeldByForeignKey(table, column)
        ? change(table, column, "", column.type().written(), true, SqlColumn.Generation.IDENTITY)
        : null;
  }

  public String addLabel(UserType type, String label) {
    return "ALTER TYPE " + nameOf(type) + " ADD VALUE " + SqlNames.literal(label) + ";";
  }

  /** Replaces a check by one that allows the same values and some more. */
  public @Nullable String widenCheck(
      SqlTable table, SqlColumn column, SqlConstraint check, List<String> values) {
    String name = check.name();
    if (name == null || dialect == Dialect.OTHER || check.isInColumn()) {
      return null;
    }
    StringJoiner list = new StringJoiner(", ");
    values.forEach(value -> list.add(column.type().isInteger() ? value : SqlNames.literal(value)));
    String constraint = " CONSTRAINT " + spelling.of(name);
    return alter(table)
        + " DROP"
        + constraint
        + "; "
        + alter(table)
        + " ADD"
        + constraint
        + " CHECK ("
        + spelling.of(column.name())
        + " IN ("
        + list
        + "));";
  }

  /** MySQL changes a column only by restating all of it. */
  private @Nullable String change(
      SqlTable table,
      SqlColumn column,
      String standardAction,
      String type,
      boolean isNotNull,
      SqlColumn.Generation generation) {
    String name = spelling.of(column.name());
    if (dialect != Dialect.MYSQL) {
      return dialect == Dialect.OTHER
          ? null
          : alter(table) + " ALTER COLUMN " + name + " " + standardAction + ";";
    } else if (generation == SqlColumn.Generation.COMPUTED
        || table.constraintsOn(column).stream().anyMatch(SqlConstraint::isInColumn)) {
      return null;
    }
    return alter(table)
        + " MODIFY "
        + name
        + " "
        + type
        + column.collationSql()
        + (isNotNull ? " NOT NULL" : "")
        + (column.defaultSql() == null ? "" : " DEFAULT " + column.defaultSql())
        + (generation == SqlColumn.Generation.IDENTITY ? definitions.identity() : "")
        + column.otherOptionsSql()
        + ";";
  }

  private @Nullable String nameOf(Column column) {
    List<String> names = match.names().ofColumn(column);
    return names.size() == 1 ? spelling.of(names.get(0)) : null;
  }

  private String nameOf(SchemaObject object) {
    return qualified(needsSchema() ? object.schema() : "", object.name());
  }

  /** The name under which the provider will look for a new table or sequence. */
  private String newName(String writtenSchema, String name) {
    String connectionSchema = match.history().connectionSchema();
    return writtenSchema.isEmpty() && connectionSchema != null && needsSchema()
        ? qualified(connectionSchema, name)
        : qualified(writtenSchema, name);
  }

  /**
   * Whether a script may run in another schema than the usual one. On MySQL the database is the
   * connection's, whatever its name is in one environment.
   */
  private boolean needsSchema() {
    return dialect != Dialect.MYSQL
        && match.schema().tables().all().stream()
            .anyMatch(table -> !table.schema().equals(dialect.defaultSchema()));
  }

  private String qualified(String schema, String name) {
    return (schema.isEmpty() ? "" : spelling.of(schema) + ".") + spelling.of(name);
  }

  private String alter(SqlTable table) {
    return "ALTER TABLE " + nameOf(table);
  }
}
