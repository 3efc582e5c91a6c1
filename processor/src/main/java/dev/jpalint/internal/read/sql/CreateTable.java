package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.Namespace;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays {@code CREATE TABLE}. */
final class CreateTable {
  private static final Set<String> ENGINES_WITHOUT_ROLLBACK =
      Set.of("myisam", "aria", "memory", "csv", "archive");

  private final Parsers parsers;
  private final Session session;
  private final SqlTable table;

  private CreateTable(Parsers parsers, SqlTable table) {
    this.parsers = parsers;
    this.session = parsers.session();
    this.table = table;
  }

  /** Reads from after the word {@code TABLE}. */
  static void replay(Cursor cursor, Parsers parsers, boolean isTemporary) {
    Session session = parsers.session();
    boolean ifNotExists = cursor.accept("if", "not", "exists");
    ObjectName name = session.objectName(cursor);
    Namespace<SqlTable> tables = session.schema.tables();
    if (isTemporary) {
      session.temporaryTables.add(session.dialect.key(name.name()));
      return;
    } else if (ifNotExists && tables.find(session.schemaFor(name), name.name()) != null) {
      return;
    }
    SqlTable table =
        new SqlTable(session.dialect, session.schemaFor(name), name.name(), session.origin());
    // The table comes first, so that a foreign key to itself finds it.
    session.create(tables, table, ifNotExists);
    Doubt doubt = table.doubt();
    Doubt outer = session.doubt;
    session.doubt = doubt;
    try {
      new CreateTable(parsers, table).readDefinition(cursor);
    } catch (UnknownSyntaxException unknown) {
      table.markUnknown(session.unknownSyntax());
    } finally {
      session.doubt = outer;
    }
    if (doubt != null) {
      table.markUnknown(doubt);
    }
  }

  private void readDefinition(Cursor cursor) {
    if (cursor.accept("like")) {
      copyLike(cursor);
    } else if (cursor.accept("partition", "of")) {
      inherit(session.objectName(cursor));
      if (cursor.is("(")) {
        table.markUnknown(session.unknownSyntax());
      }
    } else if (hasQuery(cursor.copy())) {
      table.markUnknown(session.doubt("creates a table from a query"));
    } else {
      Cursor elements = cursor.group();
      if (cursor.accept("inherits")) {
        for (Cursor parent : cursor.group().items()) {
          inherit(session.objectName(parent));
        }
      }
      readElements(elements.items());
      readOptions(cursor);
    }
  }

  private static boolean hasQuery(Cursor definition) {
    while (!definition.isAtEnd() && !definition.is("select") && !definition.is("as")) {
      definition.skip();
    }
    return !definition.isAtEnd();
  }

  private void readElements(List<Cursor> elements) {
    List<ColumnDefinition> definitions = new ArrayList<>();
    List<Cursor> constraints = new ArrayList<>();
    for (Cursor element : elements) {
      if (element.is("select")) {
        throw new UnknownSyntaxException();
      } else if (element.accept("like")) {
        copyLike(element);
      } else if (parsers.constraints().comesNext(element)) {
        constraints.add(element);
      } else {
        ColumnDefinition definition = new ColumnDefinition(element, parsers);
        if (table.column(definition.column().name()) != null) {
          definition.column().markUnknown(session.doubt("merges a column with an inherited one"));
        }
        table.add(definition.column());
        definitions.add(definition);
      }
    }
    for (ColumnDefinition definition : definitions) {
      definition.complete(table, definition.column());
    }
    for (Cursor constraint : constraints) {
      parsers.constraints().add(constraint, table);
    }
  }

  private void readOptions(Cursor cursor) {
    while (!cursor.isAtEnd()) {
      if (cursor.accept("engine")) {
        readEngine(cursor, table);
      } else if (cursor.accept("partition", "by")) {
        parsers.constraints().addExpression(cursor, table, null);
      } else {
        cursor.skip();
      }
    }
  }

  static void readEngine(Cursor cursor, SqlTable table) {
    cursor.accept("=");
    String engine = cursor.take().text().toLowerCase(Locale.ROOT);
    table.setHasTransactions(!ENGINES_WITHOUT_ROLLBACK.contains(engine));
  }

  private void inherit(ObjectName parentName) {
    SqlTable parent = copyColumns(parentName, true, true);
    if (parent != null) {
      parent.children().add(table);
      if (parent.hasInsertTrigger()) {
        table.setHasInsertTrigger();
      }
    }
  }

  /**
   * MySQL copies everything, and PostgreSQL only types and NOT NULL unless it is told otherwise.
   */
  private void copyLike(Cursor cursor) {
    ObjectName source = session.objectName(cursor);
    boolean copiesAll = session.dialect != Dialect.POSTGRESQL || cursor.accept("including", "all");
    copyColumns(source, copiesAll, false);
    if (!cursor.isAtEnd()) {
      throw new UnknownSyntaxException();
    }
  }

  private @Nullable SqlTable copyColumns(ObjectName name, boolean copiesAll, boolean keepsNames) {
    SqlTable source = session.neededTable(name);
    if (source == null || source == table) {
      table.markUnknown(session.doubt("copies " + name.name() + ", which is not known"));
      return null;
    }
    Map<SqlColumn, SqlColumn> copies = new HashMap<>();
    for (SqlColumn column : source.columns()) {
      SqlColumn copy = new SqlColumn(column.name(), column.type(), session.origin());
      copy.redefineAs(column);
      if (!copiesAll) {
        copy.setDefault(null, null, session.origin());
        copy.setGeneration(SqlColumn.Generation.NONE, session.origin());
      }
      table.add(copy);
      copies.put(column, copy);
    }
    for (SqlConstraint constraint : copiesAll ? source.constraints() : List.<SqlConstraint>of()) {
      if (constraint.kind() != SqlConstraint.Kind.REFERENCED
          && (keepsNames || constraint.kind() != SqlConstraint.Kind.FOREIGN_KEY)
          && copies.keySet().containsAll(constraint.columns())) {
        SqlConstraint copy = constraint.on(constraint.columns().stream().map(copies::get).toList());
        table.constraints().add(constraint.isKey() ? copy.named(null) : copy);
      }
    }
    Doubt doubt = source.doubt();
    if (doubt != null) {
      table.markIncomplete(doubt);
    }
    return source;
  }
}
