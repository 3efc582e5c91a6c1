package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.SchemaObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Takes from the statements that are not DDL what they show of the schema. */
final class OtherStatements {
  /** The tables that databases and migration tools keep for themselves start with these. */
  private static final List<String> SYSTEM_TABLES =
      List.of("pg_", "flyway_schema_history", "schema_version", "databasechangelog");

  private final Session session;
  private final List<String> initialSearchPath;

  OtherStatements(Session session, List<String> initialSearchPath) {
    this.session = session;
    this.initialSearchPath = initialSearchPath;
  }

  /** Follows {@code SET} and {@code USE}, which may change where names are looked for. */
  void set(Cursor statement) {
    boolean isUse = statement.take().is("use");
    statement.acceptAny("session", "local");
    if (isUse) {
      // The database that a script names is most likely the one that the application connects to.
      session.searchPath = List.of(SchemaObject.UNKNOWN_SCHEMA);
    } else if (statement.acceptAny("search_path", "schema")) {
      statement.acceptAny("to", "=");
      List<String> path = new ArrayList<>();
      for (Cursor item : statement.items()) {
        if (item.is("default")) {
          path.addAll(initialSearchPath);
        } else if (!item.peek().text().equals("$user")) {
          path.add(item.isKind(Token.Kind.STRING) ? item.take().text() : session.schemaName(item));
        }
      }
      session.searchPath = path.isEmpty() ? initialSearchPath : path;
    } else if (statement.contains("foreign_key_checks")) {
      session.checksForeignKeys = false;
    }
  }

  /** A {@code SELECT} with {@code INTO} creates a table. */
  void select(Cursor target) {
    if (session.dialect != Dialect.MYSQL && target.skipPast("into") && target.peek().isName()) {
      boolean isTemporary = target.acceptAny("temporary", "temp");
      target.accept("table");
      ObjectName name = session.objectName(target);
      if (isTemporary) {
        session.temporaryTables.add(session.dialect.key(name.name()));
      } else {
        session.addUnknownTable(name, session.doubt("creates a table from a query"));
      }
    }
  }

  /** Rows that go into a table which no script creates show that the database is older. */
  void changeRows(Cursor statement) {
    statement.take();
    statement.accept("ignore");
    statement.acceptAny("into", "from");
    statement.accept("only");
    try {
      ObjectName name = session.objectName(statement);
      String lowerCase = name.name().toLowerCase(Locale.ROOT);
      if (lowerCase.equals("pg_enum") || lowerCase.equals("pg_attribute")) {
        session.schema.markUnknown(session.doubt("edits the catalog of PostgreSQL"));
      } else if (!statement.is("from") && SYSTEM_TABLES.stream().noneMatch(lowerCase::startsWith)) {
        session.neededTable(name);
      }
    } catch (UnknownSyntaxException unknown) {
      // The statement changes rows, and no table.
    }
  }
}
