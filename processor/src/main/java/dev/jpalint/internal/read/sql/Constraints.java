package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replays the keys, checks and indexes of tables. */
final class Constraints {
  private static final Set<String> NULL_TESTS =
      Set.of("null", "notnull", "isnull", "coalesce", "ifnull", "num_nonnulls", "num_nulls");

  private static final Set<String> INDEX_WORDS = Set.of("key", "index", "fulltext", "spatial");

  private final Session session;

  Constraints(Session session) {
    this.session = session;
  }

  /** Whether an element of a table, or what follows {@code ADD}, is a constraint or an index. */
  boolean comesNext(Cursor element) {
    String first = element.keyword(0);
    if (INDEX_WORDS.contains(first)) {
      return session.dialect == Dialect.MYSQL || isIndexAndNoColumn(element.copy());
    }
    return switch (first) {
      case "constraint", "primary", "unique", "foreign", "check" -> true;
      case "exclude" -> element.is(first, "using") || element.is(first, "(");
      case "period" -> element.is(first, "for");
      default -> false;
    };
  }

  /** Outside MySQL, {@code key varchar(9)} is a column, but {@code key by_name (name)} an index. */
  private boolean isIndexAndNoColumn(Cursor element) {
    return session.dialect != Dialect.POSTGRESQL
        && (element.keyword(1).equals("(") || element.keyword(2).equals("("))
        && element.skipPast("(")
        && element.peek().isName()
        && !element.is("max");
  }

  /** Reads a constraint that stands by itself, and adds it to its table. */
  void add(Cursor element, SqlTable table) {
    Origin origin = session.originOf(element);
    String name = null;
    if (element.accept("constraint")) {
      element.accept("if", "not", "exists");
      name =
          comesNext(element) && !INDEX_WORDS.contains(element.keyword(0))
              ? null
              : session.identifier(element);
    }
    if (element.accept("check")) {
      addCheck(element.group(), table, name, false, origin);
    } else if (element.accept("primary", "key")) {
      addKey(table, SqlConstraint.Kind.PRIMARY_KEY, name, listedColumns(element, table), origin);
    } else if (element.accept("unique")) {
      element.acceptAny("key", "index");
      boolean hasIndexName = session.dialect == Dialect.MYSQL && element.keyword(1).equals("(");
      name = hasIndexName ? session.identifier(element) : name;
      addKey(table, SqlConstraint.Kind.UNIQUE, name, listedColumns(element, table), origin);
    } else if (element.accept("foreign", "key")) {
      List<SqlColumn> columns = listedColumns(element, table);
      element.expect("references");
      addForeignKey(element, table, name, columns, origin);
    } else if (element.accept("exclude")) {
      addExpression(element, table, name);
    } else if (name != null) {
      // SQL Server writes a default as a named constraint, and PostgreSQL 18 may write NOT NULL so.
      throw new UnknownSyntaxException();
    }
  }

  /** The columns in the next parentheses; none for a key that takes over an index. */
  private List<SqlColumn> listedColumns(Cursor cursor, SqlTable table) {
    while (!cursor.isAtEnd() && !cursor.is("(")) {
      cursor.take();
    }
    return cursor.isAtEnd() ? List.of() : columnsIn(cursor.group(), table);
  }

  /** The columns of a table that some tokens name. */
  private List<SqlColumn> columnsIn(Cursor cursor, SqlTable table) {
    List<SqlColumn> columns = new ArrayList<>();
    for (Token token : cursor.rest()) {
      SqlColumn column = token.isName() ? table.column(session.stored(token)) : null;
      if (column != null && !columns.contains(column)) {
        columns.add(column);
      }
    }
    return columns;
  }

  void addKey(
      SqlTable table,
      SqlConstraint.Kind kind,
      @Nullable String name,
      List<SqlColumn> columns,
      Origin origin) {
    if (kind == SqlConstraint.Kind.PRIMARY_KEY) {
      if (columns.isEmpty()) {
        table.markUnknown(session.unknownSyntax());
      }
      for (SqlColumn column : columns) {
        if (!column.isNotNull() && session.doubt != null) {
          column.markUnknown(session.doubt);
        }
        column.setNotNull(true, column.isNotNull() ? column.nullOrigin() : origin);
      }
    }
    put(table, new SqlConstraint(kind, name, columns, null, false, true, origin));
  }

  /** Reads what follows {@code REFERENCES}, up to the actions. */
  void addForeignKey(
      Cursor cursor,
      SqlTable table,
      @Nullable String name,
      List<SqlColumn> columns,
      Origin origin) {
    ObjectName targetName = session.objectName(cursor);
    Cursor listed = cursor.is("(") ? cursor.group() : null;
    put(
        table,
        new SqlConstraint(
            SqlConstraint.Kind.FOREIGN_KEY, name, columns, null, false, true, origin));
    // A dump for MySQL switches the checks off, and refers to tables that come later.
    SqlTable target =
        session.checksForeignKeys
            ? session.neededTable(targetName)
            : session.find(session.schema.tables(), targetName);
    if (target == null) {
      return;
    }
    List<SqlColumn> referenced = listed == null ? primaryKeyOf(target) : columnsIn(listed, target);
    target
        .constraints()
        .add(
            new SqlConstraint(
                SqlConstraint.Kind.REFERENCED, null, referenced, null, false, true, origin));
  }

  static List<SqlColumn> primaryKeyOf(SqlTable table) {
    for (SqlConstraint constraint : table.constraints()) {
      if (constraint.kind() == SqlConstraint.Kind.PRIMARY_KEY) {
        return constraint.columns();
      }
    }
    return List.of();
  }

  void addCheck(
      Cursor condition, SqlTable table, @Nullable String name, boolean isInline, Origin origin) {
    List<SqlColumn> columns = columnsIn(condition, table);
    List<String> allowed = columns.size() == 1 ? ValueLists.allowedBy(condition) : null;
    SqlConstraint.Kind kind =
        allowed == null && condition.containsAny(NULL_TESTS)
            ? SqlConstraint.Kind.NULL_CHECK
            : SqlConstraint.Kind.CHECK;
    boolean isInColumn = isInline && session.schema.database() == Database.MARIADB;
    put(table, new SqlConstraint(kind, name, columns, allowed, isInColumn, true, origin));
  }

  /** Notes that something computes with the values of the columns that an expression names. */
  void addExpression(Cursor expression, SqlTable table, @Nullable String name) {
    List<SqlColumn> columns = columnsIn(expression, table);
    put(
        table,
        new SqlConstraint(
            SqlConstraint.Kind.EXPRESSION, name, columns, null, false, true, session.origin()));
  }

  private void put(SqlTable table, SqlConstraint written) {
    SqlConstraint constraint =
        written.name() == null ? written.named(defaultName(table, written)) : written;
    String name = constraint.name();
    if (name != null && constraint.kind() != SqlConstraint.Kind.FOREIGN_KEY) {
      session.indexes.put(session.dialect.key(name), table);
    }
    table.constraints().add(session.doubt == null ? constraint : constraint.uncertain());
  }

  /** The name that PostgreSQL gives to a constraint with none; null for other databases. */
  private @Nullable String defaultName(SqlTable table, SqlConstraint constraint) {
    if (session.dialect != Dialect.POSTGRESQL) {
      return null;
    }
    StringBuilder columns = new StringBuilder();
    for (SqlColumn column : constraint.columns()) {
      columns.append('_').append(column.name());
    }
    String ending =
        switch (constraint.kind()) {
          case PRIMARY_KEY -> "_pkey";
          case UNIQUE -> columns + "_key";
          case FOREIGN_KEY -> columns + "_fkey";
          case CHECK, NULL_CHECK -> (constraint.columns().size() == 1 ? columns : "") + "_check";
          case REFERENCED, EXPRESSION -> columns + "_idx";
        };
    String name = table.name() + ending;
    // The name is unique in the whole schema, and a renamed table keeps its old ones.
    for (int number = 1; isTaken(name); number++) {
      name = table.name() + ending + number;
    }
    return session.dialect.isCut(name) ? null : name;
  }

  private boolean isTaken(String name) {
    SqlTable holder = session.indexes.get(name);
    return holder != null
        && session.schema.tables().named(holder.name()).contains(holder)
        && holder.constraints().stream().anyMatch(constraint -> isNamed(constraint, name));
  }

  private boolean isNamed(SqlConstraint constraint, String name) {
    String own = constraint.name();
    return own != null && session.dialect.key(own).equals(session.dialect.key(name));
  }

  /**
   * Drops a constraint. If none has the name, it may be that of one which the database named.
   *
   * @param mayBeCheck false if the statement says that it drops a key or an index
   */
  void drop(SqlTable table, String name, boolean mayBeCheck) {
    List<SqlConstraint> all = table.constraints();
    if (session.doubt == null && all.removeIf(constraint -> isNamed(constraint, name))) {
      return;
    }
    all.replaceAll(
        constraint ->
            isNamed(constraint, name) || (constraint.name() == null && mayBeCheck)
                ? constraint.uncertain()
                : constraint);
  }

  void rename(SqlTable table, String name, String newName) {
    session.indexes.put(session.dialect.key(newName), table);
    table
        .constraints()
        .replaceAll(
            constraint -> {
              if (!isNamed(constraint, name)) {
                return constraint;
              }
              return (session.doubt == null ? constraint : constraint.uncertain()).named(newName);
            });
  }

  /** Replays {@code CREATE INDEX}, from after that word. */
  void createIndex(Cursor cursor, boolean isUnique) {
    cursor.accept("concurrently");
    cursor.accept("if", "not", "exists");
    String name = cursor.is("on") ? null : session.objectName(cursor).name();
    cursor.skipPast("on");
    cursor.accept("only");
    SqlTable table = session.neededTable(session.objectName(cursor));
    if (table == null) {
      return;
    }
    List<SqlColumn> columns = listedColumns(cursor, table);
    if (isUnique) {
      addKey(table, SqlConstraint.Kind.UNIQUE, name, columns, session.origin());
    }
    if (cursor.skipPast("where")) {
      addExpression(cursor, table, name);
    }
  }

  /** Replays {@code DROP INDEX} or {@code ALTER INDEX}, from after those words. */
  void changeIndex(Cursor cursor, boolean drops) {
    cursor.accept("concurrently");
    cursor.accept("if", "exists");
    for (Cursor item : cursor.items()) {
      String name = session.objectName(item).name();
      SqlTable table =
          item.accept("on")
              ? session.find(session.schema.tables(), session.objectName(item))
              : session.indexes.get(session.dialect.key(name));
      if (table != null && drops) {
        drop(table, name, false);
      } else if (table != null && item.accept("rename", "to")) {
        rename(table, name, session.identifier(item));
      }
    }
  }
}
