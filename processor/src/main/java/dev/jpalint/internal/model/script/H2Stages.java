package dev.jpalint.internal.model.script;

import java.util.ArrayList;
import java.util.List;

/** Converts a column of H2 by what {@code information_schema} says of it. */
final class H2Stages extends CatalogStages {
  H2Stages(Target target, List<CatalogStages> earlier) {
    super(target, earlier);
  }

  @Override
  String currentSchema() {
    return "CURRENT_SCHEMA";
  }

  @Override
  List<String> execute() {
    return List.of("EXECUTE IMMEDIATE @jpalint_sql");
  }

  @Override
  String defaultValue() {
    return "TRIM(BOTH '''' FROM NULLIF(column_default, 'NULL'))";
  }

  @Override
  String stamps() {
    String name = "QUOTE_IDENT(column_name)";
    return "SELECT LISTAGG(', ' || %s || ' = ' || %s, '')\n  FROM information_schema.columns WHERE %s AND column_on_update IS NOT NULL"
        .formatted(name, name, inTable());
  }

  @Override
  List<String> obstacles() {
    return List.of(
        guard("cannot roll back", tableRow() + " AND storage_type NOT IN ('CACHED', 'MEMORY')"),
        guard("is part of a foreign key", constraints("referential_constraints")),
        guard(
            "is used by a computed column",
            "information_schema.columns WHERE %s AND LOCATE(QUOTE_IDENT(%s), generation_expression) > 0"
                .formatted(inTable(), columnName())),
        guard(
            "is part of a check over several columns",
            checks()
                + "\n  AND constraint_name IN (SELECT constraint_name FROM information_schema.constraint_column_usage WHERE "
                + inTable()
                + " AND column_name <> "
                + columnName()
                + ")"));
  }

  @Override
  List<String> obstaclesToAltering() {
    return List.of(
        guard(
            "is computed or has a domain",
            columnRow() + " AND (is_generated <> 'NEVER' OR domain_name IS NOT NULL)"),
        guard("has several checks", "DUAL WHERE (SELECT COUNT(*) FROM " + checks() + ") > 1"));
  }

  private String checks() {
    return constraints("check_constraints");
  }

  /** The rows of a view of constraints that use the column, on either side. */
  private String constraints(String view) {
    return "information_schema.%s WHERE (constraint_schema, constraint_name) IN\n  (SELECT constraint_schema, constraint_name FROM information_schema.constraint_column_usage WHERE %s AND column_name = %s)"
        .formatted(view, inTable(), columnName());
  }

  @Override
  public List<String> widen() {
    if (target.isShared()) {
      return List.of();
    }
    List<String> statements = new ArrayList<>();
    statements.add("SET " + active + "_enum = " + lookUp("data_type = 'ENUM'"));
    statements.add("SET " + active + "_check = (SELECT constraint_name FROM " + checks() + ")");
    statements.addAll(run(alter("DROP CONSTRAINT ") + " || QUOTE_IDENT(" + active + "_check)"));
    statements.addAll(
        run(lookUp("CASE WHEN " + needsText() + " THEN " + retype(textType()) + " END")));
    return statements;
  }

  @Override
  public List<String> narrow() {
    if (target.isShared()) {
      return List.of();
    }
    String setDefault = alter("ALTER COLUMN " + target.column() + " SET DEFAULT '");
    List<String> statements = run(lookUp(setDefault + " || " + newDefault() + " || ''''"));
    if (values.changesType() && !values.isText()) {
      statements.addAll(run(retype(target.conversion.newType())));
    } else if (values.isText() && values.wasText()) {
      statements.addAll(run("CASE WHEN " + active + "_enum THEN " + retype(enumType()) + " END"));
    }
    statements.addAll(
        run(
            alter("ADD CONSTRAINT ")
                + " || QUOTE_IDENT("
                + active
                + "_check) || "
                + text(check())));
    return statements;
  }

  private String retype(String type) {
    return alter("ALTER COLUMN " + target.column() + " SET DATA TYPE " + type);
  }
}
