package dev.jpalint.internal.model.script;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Converts a column of MySQL or MariaDB by what {@code information_schema} says of it. */
final class MySqlStages extends CatalogStages {
  MySqlStages(Target target, List<CatalogStages> earlier) {
    super(target, earlier);
  }

  @Override
  String currentSchema() {
    return "DATABASE()";
  }

  @Override
  List<String> execute() {
    return List.of("PREPARE jpalint FROM @jpalint_sql", "EXECUTE jpalint");
  }

  /** MariaDB quotes a default and spells out NULL, and MySQL does neither. */
  @Override
  String defaultValue() {
    return "CAST(TRIM(BOTH '''' FROM NULLIF(column_default, 'NULL')) AS BINARY)";
  }

  @Override
  String stamps() {
    String name = quoted("column_name");
    return "SELECT GROUP_CONCAT(', ', %s, ' = ', %s SEPARATOR '')\n  FROM information_schema.columns WHERE %s AND extra LIKE '%%on update%%'"
        .formatted(name, name, inTable());
  }

  @Override
  List<String> obstacles() {
    String keys = "information_schema.key_column_usage WHERE ";
    return List.of(
        guard(
            "cannot roll back, or keeps its own history",
            tableRow()
                + "\n  AND (table_type <> 'BASE TABLE' OR engine NOT IN"
                + " (SELECT engine FROM information_schema.engines WHERE transactions = 'YES'))"),
        guard(
            "is part of a foreign key",
            keys
                + inTable()
                + " AND column_name = "
                + columnName()
                + " AND referenced_table_name IS NOT NULL"),
        guard(
            "is the target of a foreign key",
            "%sreferenced_table_schema = %s AND referenced_table_name = %s AND referenced_column_name = %s"
                .formatted(keys, schema(), text(target.name.table()), columnName())),
        guard(
            "is used by a computed column",
            "information_schema.columns WHERE "
                + inTable()
                + " AND "
                + mentionedIn("generation_expression")),
        guard(
            "is part of a partition key",
            "information_schema.partitions WHERE "
                + inTable()
                + " AND "
                + mentionedIn("partition_expression")),
        guard(
            "is part of a check over several columns",
            checks()
                + "\n  AND EXISTS (SELECT 1 FROM information_schema.columns WHERE "
                + inTable()
                + " AND column_name <> "
                + columnName()
                + "\n    AND INSTR(LOWER(check_clause), LOWER("
                + quoted("column_name")
                + ")) > 0)"));
  }

  @Override
  List<String> obstaclesToAltering() {
    return List.of(
        guard("is computed or has options that would be lost", columnRow() + " AND extra <> ''"));
  }

  /** The natural join also compares the table, which only MariaDB lists for a check. */
  private String checks() {
    return "information_schema.table_constraints NATURAL JOIN information_schema.check_constraints\n  WHERE constraint_schema = "
        + schema()
        + " AND "
        + inTable()
        + " AND "
        + mentionedIn("check_clause");
  }

  private String mentionedIn(String expression) {
    String name = "`" + target.name.column().replace("`", "``") + "`";
    return "INSTR(LOWER(" + expression + "), LOWER(" + text(name) + ")) > 0";
  }

  private static String quoted(String name) {
    return "CONCAT('`', REPLACE(" + name + ", '`', '``'), '`')";
  }

  /**
   * The {@code MODIFY} drops a check that MariaDB keeps in the column, so the others come after.
   */
  @Override
  public List<String> widen() {
    if (target.isShared()) {
      return List.of();
    }
    List<String> statements = new ArrayList<>();
    statements.add("SET " + active + "_enum = " + lookUp("data_type = 'enum'"));
    statements.add(
        "SET " + active + "_check = (SELECT MIN(constraint_name) FROM " + checks() + ")");
    String type = "IF(" + needsText() + ", " + text(textType()) + ", column_type)";
    statements.addAll(modify(type, true, defaultValue(), "''"));
    statements.addAll(
        run(
            "(SELECT CONCAT(%s, GROUP_CONCAT('DROP CONSTRAINT ', %s))\n  FROM %s)"
                .formatted(alter(""), quoted("constraint_name"), checks())));
    return statements;
  }

  @Override
  public List<String> narrow() {
    if (target.isShared()) {
      return List.of();
    }
    boolean becomesNumber = values.changesType() && !values.isText();
    String type = becomesNumber ? text(target.conversion.newType()) : "column_type";
    if (values.isText() && values.wasText()) {
      type = "IF(" + active + "_enum, " + text(enumType()) + ", column_type)";
    }
    String name = active + "_check";
    String check =
        "CASE WHEN %1$s IS NULL THEN '' WHEN %1$s = %2$s THEN %3$s\n    ELSE CONCAT(', ADD CONSTRAINT ', %4$s, %3$s) END"
            .formatted(name, columnName(), text(check()), quoted(name));
    return modify(type, !becomesNumber, newDefault(), check);
  }

  /** MySQL forgets whatever a {@code MODIFY} does not repeat. */
  private List<String> modify(String type, boolean keepsCollation, String value, String check) {
    StringJoiner parts = new StringJoiner(",\n  ", "CONCAT(", ")");
    parts.add(alter("MODIFY " + target.column() + " ")).add(type);
    if (keepsCollation) {
      parts.add("COALESCE(CONCAT(' COLLATE ', collation_name), '')");
    }
    parts.add("IF(is_nullable = 'NO', ' NOT NULL', '')");
    parts.add("COALESCE(CONCAT(' DEFAULT ''', CONVERT(" + value + " USING utf8mb4), ''''), '')");
    parts.add("' COMMENT ', QUOTE(column_comment)").add(check);
    return run(lookUp(parts.toString()));
  }
}
