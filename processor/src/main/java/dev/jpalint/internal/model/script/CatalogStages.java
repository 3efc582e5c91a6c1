package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.conversion.ColumnConversion;
import dev.jpalint.internal.model.conversion.ValueMap;
import java.util.ArrayList;
import java.util.List;

/**
 * Statements for MySQL, MariaDB or H2 that look the column up when they run. A variable of the
 * session tells whether the column is converted: it may be a view's, or have been converted under
 * another name.
 */
abstract class CatalogStages implements Stages {
  final Target target;
  final ValueMap values;

  /** The variable that is true if the column is converted. The other variables start with it. */
  final String active;

  private final List<CatalogStages> twins = new ArrayList<>();

  /** The earlier stages are those of the columns that come before this one in the script. */
  CatalogStages(Target target, List<CatalogStages> earlier) {
    this.target = target;
    this.values = target.values;
    this.active = "@jpalint_" + (earlier.size() + 1);
    for (CatalogStages other : earlier) {
      if (other.target.conversion.mayOverlap(target.conversion)) {
        twins.add(other);
      }
    }
  }

  /** The function that gives the schema of the connection. */
  abstract String currentSchema();

  /** Runs the SQL that is in the variable {@code @jpalint_sql}. */
  abstract List<String> execute();

  /** The guards against what is particular to the database. */
  abstract List<String> obstacles();

  /** The same against what only a change of the column's definition would harm. */
  abstract List<String> obstaclesToAltering();

  /** A query for the assignments that keep the columns which an update would set by itself. */
  abstract String stamps();

  /** An expression for the default in a row of {@code information_schema.columns}, as bare text. */
  abstract String defaultValue();

  @Override
  public final List<String> guards() {
    StringBuilder isActive =
        new StringBuilder("EXISTS (SELECT 1 FROM " + columnRow() + ")")
            .append("\n  AND EXISTS (SELECT 1 FROM " + tableRow() + " AND table_type <> 'VIEW')");
    for (CatalogStages twin : twins) {
      isActive.append(
          "\n  AND NOT (" + twin.active + " AND " + twin.schema() + " = " + schema() + ")");
    }
    List<String> statements = new ArrayList<>(List.of("SET " + active + " = " + isActive));
    ColumnConversion.Presence presence = target.conversion.presence();
    if (presence != ColumnConversion.Presence.OPTIONAL) {
      statements.add(
          target.guard(
              "does not exist", "DUAL WHERE NOT EXISTS (SELECT 1 FROM " + columnRow() + ")"));
    }
    if (presence != ColumnConversion.Presence.IN_TABLE_OR_VIEW) {
      statements.add(target.guard("is in a view", tableRow() + " AND table_type = 'VIEW'"));
    }
    statements.addAll(obstacles());
    if (!target.isShared()) {
      statements.addAll(obstaclesToAltering());
      statements.add(
          guard(
              "has a default that stands for no constant",
              columnRow()
                  + "\n  AND "
                  + defaultValue()
                  + " NOT IN "
                  + Target.list(values.targets().keySet(), true)));
    }
    statements.addAll(run(text(target.guardOfRows(true))));
    statements.add("SET " + active + "_stamps = COALESCE((" + stamps() + "), '')");
    return statements;
  }

  /** Any column may be in a unique key, so the values move one by one. */
  @Override
  public final List<String> updates() {
    String update = "UPDATE " + target.table() + " SET " + target.column() + " = ";
    List<String> statements = new ArrayList<>();
    if (target.isShared() && !values.changes().isEmpty()) {
      // Its check stays, and would refuse a spare value.
      return update(
          update + Target.cases(target.text(), values.changes(), true, true),
          " IN " + Target.list(values.changes().keySet(), true));
    }
    for (ValueMap.Step step : values.steps()) {
      statements.addAll(update(update + text(step.to()), " = " + text(step.from())));
    }
    return statements;
  }

  private List<String> update(String head, String comparison) {
    String where = " WHERE " + target.text() + comparison + target.andRows();
    return run("CONCAT(" + text(head) + ", " + active + "_stamps,\n  " + text(where) + ")");
  }

  /** Runs the SQL that an expression gives, unless that is NULL or the column is left alone. */
  final List<String> run(String sql) {
    List<String> statements = new ArrayList<>();
    statements.add(
        "SET @jpalint_sql = COALESCE(CASE WHEN %s THEN %s END, 'SET @jpalint_sql = NULL')"
            .formatted(active, sql));
    statements.addAll(execute());
    return statements;
  }

  /** A guard that holds only if the column is converted. */
  final String guard(String problem, String fromAndWhere) {
    return target.guard(problem, fromAndWhere + " AND " + active);
  }

  /** The value of an expression over the column's row in the catalog. */
  final String lookUp(String expression) {
    return "(SELECT " + expression + "\n  FROM " + columnRow() + ")";
  }

  final String newDefault() {
    return Target.cases(defaultValue(), values.targets(), true, true);
  }

  final String schema() {
    return target.name.schema().isEmpty() ? currentSchema() : text(target.name.schema());
  }

  final String inTable() {
    return "table_schema = " + schema() + " AND table_name = " + text(target.name.table());
  }

  final String tableRow() {
    return "information_schema.tables WHERE " + inTable();
  }

  final String columnRow() {
    return "information_schema.columns WHERE " + inTable() + " AND column_name = " + columnName();
  }

  final String columnName() {
    return text(target.name.column());
  }

  /** The start of an {@code ALTER TABLE}, as a string of SQL. */
  final String alter(String action) {
    return text("ALTER TABLE " + target.table() + " " + action);
  }

  /** The condition under which the column's type must make way for one of text. */
  final String needsText() {
    String isTooShort = "COALESCE(character_maximum_length, 0) < " + values.longest();
    return "LOWER(data_type) = 'enum'"
        + (values.isText() || values.wasText() ? " OR " + isTooShort : "");
  }

  final String textType() {
    return values.isText() ? target.conversion.newType() : "VARCHAR(" + values.longest() + ")";
  }

  final String check() {
    return " CHECK ("
        + target.column()
        + " IN "
        + Target.list(values.newValues(), values.isText())
        + ")";
  }

  final String enumType() {
    return "ENUM" + Target.list(values.newValues(), true);
  }

  static String text(String value) {
    return Target.literal(value, true);
  }
}
