package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Replays {@code ALTER TABLE}. {@link ColumnChanges} has the actions on columns. */
final class AlterTable {
  /** The first words of actions that change no column, key or check. */
  private static final Set<String> IDLE_ACTIONS =
      Set.of(
          "owner",
          "enable",
          "disable",
          "force",
          "no",
          "cluster",
          "reset",
          "replica",
          "validate",
          "auto_increment",
          "comment",
          "character",
          "charset",
          "collate",
          "default",
          "row_format",
          "algorithm",
          "lock",
          "order",
          "key_block_size",
          "detach",
          "partition",
          "remove",
          "reorganize",
          "truncate",
          "optimize",
          "analyze",
          "move",
          "nocheck",
          "check");

  private final Parsers parsers;
  private final Session session;
  private final SqlTable table;

  /** The table and those that follow its columns. */
  private final List<ColumnChanges> family = new ArrayList<>();

  private AlterTable(Parsers parsers, SqlTable table, boolean isOnly) {
    this.parsers = parsers;
    this.session = parsers.session();
    this.table = table;
    for (SqlTable member : isOnly ? List.of(table) : table.withDescendants()) {
      family.add(new ColumnChanges(parsers, member));
    }
  }

  /** Reads from after the word {@code TABLE} or {@code VIEW}. */
  static void replay(Cursor cursor, Parsers parsers) {
    Session session = parsers.session();
    boolean ifExists = cursor.accept("if", "exists");
    boolean isOnly = cursor.accept("only");
    ObjectName name = session.objectName(cursor);
    SqlTable table = session.find(session.schema.tables(), name);
    SqlSequence sequence = session.find(session.schema.sequences(), name);
    if (session.isTemporary(name)) {
      return;
    } else if (table != null) {
      new AlterTable(parsers, table, isOnly).readActions(cursor);
    } else if (sequence != null) {
      parsers.sequences().alter(cursor, sequence);
    } else if (!ifExists && !session.indexes.containsKey(session.dialect.key(name.name()))) {
      session.noteAbsent(name);
    }
  }

  private void readActions(Cursor cursor) {
    if (!cursor.accept("with", "check")) {
      cursor.accept("with", "nocheck");
    }
    String lastVerb = "";
    for (Cursor action : cursor.items()) {
      try {
        lastVerb = read(action, lastVerb);
      } catch (UnknownSyntaxException unknown) {
        for (SqlTable member : table.withDescendants()) {
          member.markUnknown(session.unknownSyntax());
        }
        if (action.alreadyRead().is("rename")) {
          session.schema.markIncomplete(session.unknownSyntax());
        }
      }
    }
    for (ColumnChanges changes : family) {
      changes.finish();
    }
  }

  /** Reads one action, and returns its first word. */
  private String read(Cursor action, String lastVerb) {
    String verb = action.keyword(0);
    if (action.accept("add")) {
      add(action);
    } else if (action.accept("drop")) {
      drop(action);
    } else if (action.accept("rename")) {
      rename(action);
    } else if (action.is("alter", "constraint") || action.is("alter", "index")) {
      return verb;
    } else if (action.accept("alter")) {
      onColumns(action, ColumnChanges::alter);
    } else if (action.accept("modify")) {
      onColumns(action, ColumnChanges::modify);
    } else if (action.accept("change")) {
      onColumns(action, ColumnChanges::change);
    } else if (action.accept("set", "schema")) {
      moveTo(session.schemaName(action));
    } else if (action.accept("convert", "to")) {
      // Each column now has the character set of the table, which MODIFY need not repeat.
      table.columns().forEach(SqlColumn::clearCollation);
    } else if (action.accept("engine")) {
      CreateTable.readEngine(action, table);
    } else if (action.accept("attach", "partition")) {
      link(table, session.neededTable(session.objectName(action)));
    } else if (action.accept("inherit")) {
      link(session.neededTable(session.objectName(action)), table);
    } else if (lastVerb.equals("drop")
        && session.dialect != Dialect.POSTGRESQL
        && action.rest().size() == 1) {
      // H2 and SQL Server drop a list of columns.
      onColumns(action, ColumnChanges::drop);
      return lastVerb;
    } else if (!action.is("set") && !IDLE_ACTIONS.contains(verb)) {
      throw new UnknownSyntaxException();
    }
    return verb;
  }

  private void add(Cursor action) {
    if (action.is("partition", "(") || action.is("system", "versioning")) {
      return;
    }
    boolean isColumn = action.accept("column");
    if (!isColumn && action.is("default")) {
      throw new UnknownSyntaxException();
    }
    for (Cursor element : action.is("(") ? action.group().items() : List.of(action)) {
      if (isColumn || !parsers.constraints().comesNext(element)) {
        onColumns(element, ColumnChanges::add);
      } else {
        parsers.constraints().add(element, table);
      }
    }
  }

  private void drop(Cursor action) {
    boolean isMySql = session.dialect == Dialect.MYSQL;
    if (action.accept("primary", "key")) {
      table.constraints().removeIf(key -> key.kind() == SqlConstraint.Kind.PRIMARY_KEY);
    } else if (action.acceptAny("constraint", "check")) {
      action.accept("if", "exists");
      String name = session.identifier(action);
      for (SqlTable member : table.withDescendants()) {
        parsers.constraints().drop(member, name, true);
      }
    } else if (action.accept("foreign", "key")
        || ((isMySql || (session.dialect != Dialect.POSTGRESQL && action.rest().size() == 2))
            && action.acceptAny("index", "key"))) {
      action.accept("if", "exists");
      parsers.constraints().drop(table, session.identifier(action), false);
    } else if (!(isMySql && action.is("partition"))) {
      onColumns(action, ColumnChanges::drop);
    }
  }

  private void rename(Cursor action) {
    boolean isIndex = session.dialect == Dialect.MYSQL && action.acceptAny("index", "key");
    if (isIndex || action.accept("constraint")) {
      String name = session.identifier(action);
      action.expect("to");
      parsers.constraints().rename(table, name, session.identifier(action));
    } else if (action.acceptAny("to", "as") || !action.contains("to")) {
      session.rename(session.schema.tables(), table, session.objectName(action));
    } else {
      onColumns(action, ColumnChanges::rename);
    }
  }

  private void moveTo(String schema) {
    session.rename(session.schema.tables(), table, new ObjectName(schema, table.name()));
    for (SqlColumn column : table.columns()) {
      SqlSequence owned = parsers.sequences().ownedBy(column);
      if (owned != null) {
        session.rename(session.schema.sequences(), owned, new ObjectName(schema, owned.name()));
      }
    }
  }

  private static void link(@Nullable SqlTable parent, @Nullable SqlTable child) {
    if (parent != null && child != null) {
      parent.children().add(child);
    }
  }

  /** Applies an action on one column, or on several in parentheses, to each table of the family. */
  private void onColumns(Cursor action, BiConsumer<ColumnChanges, Cursor> change) {
    action.accept("column");
    for (Cursor column : action.is("(") ? action.group().items() : List.of(action)) {
      for (ColumnChanges changes : family) {
        change.accept(changes, column.copy());
      }
    }
  }
}
