package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.read.xml.XmlNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Translates one change into SQL with the effect that Liquibase's own SQL has on the database. */
final class ChangeSql {
  private final XmlNode change;
  private final LiquibaseNames names;
  private final Database database;
  private final boolean isMysql;
  private final StringBuilder sql = new StringBuilder();
  private int line;

  ChangeSql(XmlNode change, LiquibaseNames names, Database database) {
    this.change = change;
    this.names = names;
    this.database = database;
    this.isMysql = Dialect.of(database) == Dialect.MYSQL;
    this.line = change.line();
  }

  /** The SQL, whose first line is that of the change; null for an unknown type of change. */
  @Nullable String translate() {
    return switch (change.name()) {
      case "createTable" -> createTable();
      case "dropTable" -> "DROP TABLE " + table();
      case "renameTable" ->
          "ALTER TABLE " + qualified("oldTableName") + " RENAME TO " + name("newTableName");
      case "addColumn" -> addColumn();
      case "dropColumn" -> dropColumn();
      case "renameColumn" ->
          isMysql && has("columnDataType")
              ? alter(
                  "CHANGE "
                      + name("oldColumnName")
                      + " "
                      + name("newColumnName")
                      + " "
                      + type("columnDataType")
                      + comment())
              : alter("RENAME COLUMN " + name("oldColumnName") + " TO " + name("newColumnName"));
      case "modifyDataType" ->
          isMysql ? modify("newDataType", "") : alterColumn("SET DATA TYPE " + type("newDataType"));
      case "addNotNullConstraint" ->
          isMysql ? modify("columnDataType", " NOT NULL") : alterColumn("SET NOT NULL");
      case "dropNotNullConstraint" ->
          isMysql ? modify("columnDataType", " NULL") : alterColumn("DROP NOT NULL");
      case "addDefaultValue" ->
          alterColumn(
              "SET DEFAULT "
                  + Objects.requireNonNullElse(
                      ColumnSql.defaultOf(change, names, database), "NULL"));
      case "dropDefaultValue" -> alterColumn("DROP DEFAULT");
      case "addAutoIncrement" -> addAutoIncrement();
      case "setColumnRemarks" ->
          isMysql && has("columnDataType") ? modify("columnDataType", comment()) : "";
      case "addPrimaryKey" -> addKey("PRIMARY KEY ");
      case "addUniqueConstraint" -> addKey("UNIQUE ");
      case "addForeignKeyConstraint" -> addForeignKey();
      case "dropPrimaryKey" -> dropPrimaryKey();
      case "dropUniqueConstraint" ->
          alter((isMysql ? "DROP KEY " : "DROP CONSTRAINT ") + name("constraintName"));
      case "dropForeignKeyConstraint" ->
          alterBaseTable(
              (isMysql ? "DROP FOREIGN KEY " : "DROP CONSTRAINT ") + name("constraintName"));
      case "createIndex" -> createIndex();
      case "dropIndex" -> dropIndex();
      case "createSequence" -> "CREATE SEQUENCE " + qualified("sequenceName") + increment();
      case "alterSequence" ->
          has("incrementBy") ? "ALTER SEQUENCE " + qualified("sequenceName") + increment() : "";
      case "dropSequence" -> "DROP SEQUENCE " + qualified("sequenceName");
      case "renameSequence" ->
          "ALTER SEQUENCE "
              + qualified("oldSequenceName")
              + " RENAME TO "
              + name("newSequenceName");
      case "createView" -> "CREATE OR REPLACE VIEW " + qualified("viewName") + " AS SELECT 1";
      case "dropView" -> "DROP VIEW IF EXISTS " + qualified("viewName");
      case "renameView" ->
          "ALTER VIEW " + qualified("oldViewName") + " RENAME TO " + name("newViewName");
      default -> null;
    };
  }

  private String createTable() {
    boolean ifNotExists = ColumnSql.isTrue(change, "ifNotExists");
    sql.append("CREATE TABLE ")
        .append(ifNotExists ? "IF NOT EXISTS " : "")
        .append(table())
        .append(" (");
    return appendColumns("").append(')').toString();
  }

  private String addColumn() {
    sql.append(alter(""));
    return appendColumns("ADD ").toString();
  }

  /** Writes each column on the line of its element, so that findings name that line. */
  private StringBuilder appendColumns(String action) {
    List<String> keys = new ArrayList<>();
    List<String> primaryKey = new ArrayList<>();
    String primaryKeyName = "";
    String separator = "";
    for (XmlNode node : change.all("column")) {
      ColumnSql column = new ColumnSql(node, names, database);
      sql.append(separator);
      moveTo(node);
      sql.append(action).append(column.definition().replace('\n', ' '));
      separator = ", ";
      keys.addAll(column.keys());
      if (column.isPrimaryKey()) {
        primaryKey.add(column.name());
        primaryKeyName = primaryKeyName.isEmpty() ? column.primaryKeyName() : primaryKeyName;
      }
    }
    if (!primaryKey.isEmpty()) {
      keys.add(0, primaryKeyName + "PRIMARY KEY (" + String.join(", ", primaryKey) + ")");
    }
    for (String key : keys) {
      sql.append(", ").append(action).append(key);
    }
    return sql;
  }

  private void moveTo(XmlNode node) {
    for (; line < node.line(); line++) {
      sql.append('\n');
    }
  }

  private String dropColumn() {
    List<XmlNode> columns = change.all("column");
    for (XmlNode column : columns) {
      moveTo(column);
      sql.append(alter("DROP COLUMN " + names.of(column, "name"))).append(';');
    }
    return columns.isEmpty() ? alter("DROP COLUMN " + name("columnName")) : sql.toString();
  }

  private String addAutoIncrement() {
    if (isMysql) {
      return modify("columnDataType", ColumnSql.identity(database));
    } else if (database != Database.POSTGRESQL) {
      return alterColumn("ADD" + ColumnSql.identity(database));
    }
    String schema = has("schemaName") ? name("schemaName") + "." : "";
    String sequenceName =
        names.stored(text("tableName")) + "_" + names.stored(text("columnName")) + "_seq";
    String sequence = schema + names.quoted(sequenceName);
    return String.join(
        ";",
        "CREATE SEQUENCE "
            + sequence
            + increment()
            + " OWNED BY "
            + table()
            + "."
            + name("columnName"),
        alterColumn("SET NOT NULL"),
        alterColumn("SET DEFAULT " + ColumnSql.nextValue(sequence, database)));
  }

  private String addKey(String kind) {
    return alter(
        "ADD "
            + names.constraint(change, "constraintName")
            + kind
            + names.list(text("columnNames")));
  }

  private String addForeignKey() {
    return alterBaseTable(
        "ADD "
            + names.constraint(change, "constraintName")
            + "FOREIGN KEY "
            + names.list(text("baseColumnNames"))
            + " REFERENCES "
            + names.qualified(change, "referencedTableSchemaName", "referencedTableName")
            + names.list(text("referencedColumnNames")));
  }

  private String dropPrimaryKey() {
    return alter(
        database == Database.POSTGRESQL && has("constraintName")
            ? "DROP CONSTRAINT " + name("constraintName")
            : "DROP PRIMARY KEY");
  }

  /** Only a unique index bears on the values that a column may hold. */
  private String createIndex() {
    if (!ColumnSql.isTrue(change, "unique")) {
      return "";
    }
    StringJoiner columns = new StringJoiner(", ", " (", ")");
    for (XmlNode column : change.all("column")) {
      String name = column.attributes().getOrDefault("name", "");
      columns.add(
          ColumnSql.isTrue(column, "computed") || name.contains("(") ? name : names.quoted(name));
    }
    return "CREATE UNIQUE INDEX "
        + (has("indexName") ? name("indexName") : "")
        + " ON "
        + table()
        + columns;
  }

  private String dropIndex() {
    if (!has("indexName") || ToolSettings.isUnresolved(text("indexName"))) {
      return "";
    }
    return isMysql && has("tableName")
        ? "DROP INDEX " + name("indexName") + " ON " + table()
        : "DROP INDEX " + qualified("indexName");
  }

  private String increment() {
    return has("incrementBy") ? " INCREMENT BY " + text("incrementBy") : "";
  }

  private String comment() {
    return has("remarks") ? " COMMENT " + ColumnSql.literal(text("remarks"), database) : "";
  }

  /** MySQL restates the column, which loses all that the statement does not repeat. */
  private String modify(String typeAttribute, String options) {
    return alter("MODIFY " + name("columnName") + " " + type(typeAttribute) + options);
  }

  private String alterColumn(String action) {
    return alter("ALTER COLUMN " + name("columnName") + " " + action);
  }

  private String alter(String action) {
    return "ALTER TABLE " + table() + " " + action;
  }

  private String alterBaseTable(String action) {
    return "ALTER TABLE "
        + names.qualified(change, "baseTableSchemaName", "baseTableName")
        + " "
        + action;
  }

  private String type(String attribute) {
    return new LiquibaseTypes(has(attribute) ? text(attribute) : "${type}", database).sql();
  }

  private String table() {
    return qualified("tableName");
  }

  private String qualified(String attribute) {
    return names.qualified(change, "schemaName", attribute);
  }

  private String name(String attribute) {
    return names.of(change, attribute);
  }

  private boolean has(String attribute) {
    return !text(attribute).isEmpty();
  }

  private String text(String attribute) {
    return change.attributes().getOrDefault(attribute, "");
  }
}
