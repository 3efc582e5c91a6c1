package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.SqlType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays what one {@code ALTER TABLE} does to the columns of one table. */
final class ColumnChanges {
  /** The words after a column's name that start an action, and no new definition, on H2. */
  private static final Set<String> H2_ACTIONS =
      Set.of("set", "drop", "type", "restart", "selectivity", "generated");

  private final Parsers parsers;
  private final Session session;
  private final SqlTable table;

  /** New names apply at the end of the statement, because MySQL lets two columns swap theirs. */
  private final Map<SqlColumn, String> newNames = new LinkedHashMap<>();

  private final Map<SqlColumn, ColumnDefinition> restated = new LinkedHashMap<>();

  ColumnChanges(Parsers parsers, SqlTable table) {
    this.parsers = parsers;
    this.session = parsers.session();
    this.table = table;
  }

  void add(Cursor cursor) {
    boolean ifNotExists = cursor.accept("if", "not", "exists");
    ColumnDefinition definition = new ColumnDefinition(cursor, parsers);
    SqlColumn column = definition.column();
    SqlColumn existing = table.column(column.name());
    if (existing != null && newNames.containsKey(existing)) {
      table.rename(existing, newNames.remove(existing), session.origin());
    } else if (existing != null && ifNotExists) {
      return;
    } else if (existing != null && existing.doubt() == null) {
      column.markUnknown(session.doubt("adds a column that seems to exist already"));
    }
    Doubt doubt = table.doubt();
    if (ifNotExists && doubt != null) {
      column.markUnknown(doubt);
    }
    table.add(column);
    definition.complete(table, column);
  }

  void drop(Cursor cursor) {
    SqlColumn column = readColumn(cursor);
    if (column != null && session.doubt == null) {
      parsers.sequences().dropOwnedBy(column);
      table.drop(column, session.origin());
    }
  }

  void rename(Cursor cursor) {
    SqlColumn column = readColumn(cursor);
    cursor.expect("to");
    renameTo(column, session.identifier(cursor));
  }

  private void renameTo(@Nullable SqlColumn column, String name) {
    if (column != null && session.doubt == null) {
      newNames.put(column, name);
    } else if (session.doubt != null) {
      SqlColumn possible = new SqlColumn(name, SqlType.unknown(""), session.origin());
      possible.markUnknown(session.doubt);
      table.add(possible);
    }
  }

  /** Reads MySQL's {@code CHANGE old new definition}. */
  void change(Cursor cursor) {
    SqlColumn column = readColumn(cursor);
    ColumnDefinition definition = new ColumnDefinition(cursor, parsers);
    restate(column, definition);
    renameTo(column, definition.column().name());
  }

  /** Reads {@code MODIFY name definition}. Only on MySQL is it certain to restate everything. */
  void modify(Cursor cursor) {
    SqlColumn column = readColumn(cursor.copy());
    cursor.accept("if", "exists");
    if (session.dialect == Dialect.MYSQL) {
      restate(column, new ColumnDefinition(cursor, parsers));
    } else if (column != null) {
      column.markUnknown(session.unknownSyntax());
    }
  }

  private void restate(@Nullable SqlColumn column, ColumnDefinition definition) {
    if (column == null) {
      return;
    }
    column.redefineAs(definition.column());
    if (Constraints.primaryKeyOf(table).contains(column)) {
      column.setNotNull(true, session.origin());
    }
    table.constraints().removeIf(check -> check.isInColumn() && check.columns().contains(column));
    restated.put(column, definition);
  }

  /** Reads {@code ALTER COLUMN}, from the name on. */
  void alter(Cursor cursor) {
    Cursor whole = cursor.copy();
    whole.accept("if", "exists");
    SqlColumn column = readColumn(cursor);
    if (cursor.accept("rename", "to")) {
      renameTo(column, session.identifier(cursor));
    } else if (column != null
        && session.dialect == Dialect.H2
        && !H2_ACTIONS.contains(cursor.keyword(0))) {
      restateOnH2(column, new ColumnDefinition(whole, parsers));
    } else if (column != null) {
      try {
        alter(cursor, column, session.originOf(cursor));
      } catch (UnknownSyntaxException unknown) {
        column.markUnknown(session.unknownSyntax());
      }
    }
  }

  /** H2 drops the default and the identity, but keeps NOT NULL unless the definition says NULL. */
  private void restateOnH2(SqlColumn column, ColumnDefinition definition) {
    Doubt doubt = column.doubt();
    if (column.isNotNull() && !definition.statesNull()) {
      definition.column().setNotNull(true, column.nullOrigin());
    }
    restate(column, definition);
    if (doubt != null) {
      column.markUnknown(doubt);
    }
  }

  private void alter(Cursor cursor, SqlColumn column, Origin origin) {
    if (cursor.accept("set", "not", "null")) {
      column.setNotNull(true, origin);
    } else if (cursor.accept("drop", "not", "null") || cursor.accept("set", "null")) {
      column.setNotNull(false, origin);
    } else if (cursor.accept("set", "default")) {
      ColumnDefinition.readDefault(cursor, column, origin);
    } else if (cursor.accept("drop", "default")) {
      column.setDefault(null, null, origin);
    } else if (cursor.accept("type") || cursor.accept("set", "data", "type")) {
      column.setType(parsers.types().read(cursor), origin);
    } else if (cursor.accept("add", "generated") && cursor.skipPast("identity")) {
      column.setGeneration(SqlColumn.Generation.IDENTITY, origin);
      parsers.sequences().addFor(table, column, cursor.is("(") ? cursor.group() : null, true);
    } else if (cursor.accept("drop", "identity") || cursor.accept("drop", "expression")) {
      column.setGeneration(SqlColumn.Generation.NONE, origin);
      parsers.sequences().dropOwnedBy(column);
    } else if (session.dialect == Dialect.POSTGRESQL
        && cursor.acceptAny("set", "reset", "restart")) {
      SqlSequence owned = parsers.sequences().ownedBy(column);
      if (owned != null) {
        parsers.sequences().readOptions(cursor, owned);
      }
    } else if (!cursor.accept("restart")) {
      // Other databases take a new definition here, and each keeps other parts of the old one.
      throw new UnknownSyntaxException();
    }
  }

  /**
   * Reads the name of the column that an action changes. If the table has none with that name, then
   * it holds more than the replay knows.
   */
  private @Nullable SqlColumn readColumn(Cursor cursor) {
    boolean ifExists = cursor.accept("if", "exists");
    String name = session.identifier(cursor);
    SqlColumn column = table.column(name);
    if (column == null && newNames.containsValue(name)) {
      finish();
      column = table.column(name);
    }
    if (column == null && !ifExists && session.doubt == null) {
      table.markIncomplete(session.doubt("changes " + name + ", which no earlier script adds"));
    } else if (column != null && session.doubt != null) {
      column.markUnknown(session.doubt);
    }
    return column;
  }

  /** Gives the columns their new names, and then adds the constraints that use those names. */
  void finish() {
    newNames.forEach((column, name) -> table.rename(column, name, session.origin()));
    newNames.clear();
    restated.forEach((column, definition) -> definition.complete(table, column));
    restated.clear();
  }
}
