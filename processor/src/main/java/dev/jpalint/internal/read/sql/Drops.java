package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.Namespace;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.UserType;

/** Replays {@code DROP} for tables, views, sequences, types and schemas. */
final class Drops {
  private final Parsers parsers;
  private final Session session;
  private final MigratedSchema schema;

  Drops(Parsers parsers) {
    this.parsers = parsers;
    this.session = parsers.session();
    this.schema = session.schema;
  }

  /** Reads from after the word {@code DROP}. */
  void replay(Cursor cursor) {
    cursor.acceptAny("temporary", "materialized", "foreign");
    String kind = cursor.take().keyword();
    switch (kind) {
      case "table", "tables", "view", "sequence", "type", "domain", "schema" -> {
        boolean ifExists = cursor.accept("if", "exists") || cursor.contains("exists");
        for (Cursor item : cursor.items()) {
          drop(kind, session.objectName(item), ifExists);
        }
      }
      case "index" -> parsers.constraints().changeIndex(cursor, true);
      case "all", "owned", "database" -> schema.markUnknown(session.unknownSyntax());
      default -> {}
    }
  }

  private void drop(String kind, ObjectName name, boolean ifExists) {
    switch (kind) {
      case "sequence" -> {
        SqlSequence sequence = session.find(schema.sequences(), name);
        if (sequence != null) {
          session.drop(schema.sequences(), sequence);
        } else if (!ifExists) {
          session.noteAbsent(name);
        }
      }
      case "type", "domain" -> dropType(name);
      case "schema" -> dropSchema(name.name());
      default -> {
        SqlTable table = session.find(schema.tables(), name);
        if (session.temporaryTables.remove(session.dialect.key(name.name()))) {
          return;
        } else if (table != null) {
          dropTable(table);
        } else if (!ifExists) {
          session.noteAbsent(name);
        }
      }
    }
  }

  private void dropTable(SqlTable table) {
    for (SqlTable member : table.withDescendants()) {
      for (SqlColumn column : member.columns()) {
        parsers.sequences().dropOwnedBy(column);
      }
      if (member == table) {
        session.drop(schema.tables(), table);
      } else {
        // A partition goes with its table, unless it was detached before.
        member.markUnknown(session.doubt("drops a table that others inherit from"));
      }
    }
  }

  /** A type that is in use can be dropped only with {@code CASCADE}, which takes its columns. */
  private void dropType(ObjectName name) {
    UserType type = session.find(schema.types(), name);
    if (type == null) {
      return;
    }
    session.drop(schema.types(), type);
    for (SqlTable table : schema.tables().all()) {
      for (SqlColumn column : table.columns()) {
        if (column.type().userType() == type) {
          column.markUnknown(session.doubt("drops the type of " + column.name()));
        }
      }
    }
  }

  private void dropSchema(String name) {
    dropAllIn(name, schema.tables());
    dropAllIn(name, schema.sequences());
    dropAllIn(name, schema.types());
  }

  private <T extends SchemaObject> void dropAllIn(String schemaName, Namespace<T> namespace) {
    for (T object : namespace.all()) {
      if (object.schema().equals(schemaName)) {
        session.drop(namespace, object);
      }
    }
  }
}
