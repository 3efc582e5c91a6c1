package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.SqlType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The definition of one column. Its constraints may name columns that come later, so they are added
 * in a second step.
 */
final class ColumnDefinition {
  private static final Set<String> SERIALS =
      Set.of("smallserial", "serial2", "serial", "serial4", "bigserial", "serial8", "identity");

  /** The words that end the expression of a default, because they start another option. */
  private static final Set<String> OPTION_STARTS =
      Set.of(
          "not",
          "null",
          "constraint",
          "primary",
          "unique",
          "check",
          "references",
          "collate",
          "comment",
          "on",
          "generated",
          "auto_increment",
          "after",
          "first",
          "invisible",
          "character",
          "charset",
          "default");

  private static final Set<String> CONSTRAINT_STARTS =
      Set.of("constraint", "primary", "key", "unique", "check", "foreign", "references");

  /** Words of options that change nothing which jpalint records. */
  private static final String[] IDLE_WORDS = {
    "first",
    "stored",
    "virtual",
    "persistent",
    "persisted",
    "deferrable",
    "enforced",
    "visible",
    "enable",
    "asc",
    "desc",
    "clustered",
    "nonclustered"
  };

  private final Session session;
  private final Constraints constraints;
  private final Sequences sequences;
  private final Cursor cursor;
  private final Origin origin;
  private final SqlColumn column;
  private final List<BiConsumer<SqlTable, SqlColumn>> laterSteps = new ArrayList<>();
  private @Nullable String constraintName;
  private boolean statesNull;

  /**
   * Reads a definition. Whatever follows the name and is not understood makes the column unknown.
   */
  ColumnDefinition(Cursor cursor, Parsers parsers) {
    this.session = parsers.session();
    this.constraints = parsers.constraints();
    this.sequences = parsers.sequences();
    this.cursor = cursor;
    this.origin = session.originOf(cursor);
    this.column = new SqlColumn(session.identifier(cursor), SqlType.unknown(""), origin);
    try {
      boolean isSerial = SERIALS.contains(cursor.keyword(0));
      if (!cursor.is("as") && !cursor.is("generated")) {
        column.setType(parsers.types().read(cursor), origin);
      }
      if (isSerial) {
        makeSerial();
      }
      while (!cursor.isAtEnd()) {
        readOption();
      }
    } catch (UnknownSyntaxException unknown) {
      column.markUnknown(new Doubt(origin, session.unknownSyntax().reason()));
    }
    if (session.doubt != null) {
      column.markUnknown(session.doubt);
    }
  }

  SqlColumn column() {
    return column;
  }

  /** Whether the definition allows NULL in so many words. */
  boolean statesNull() {
    return statesNull;
  }

  /** Adds the constraints and the sequence that the definition asks for. */
  void complete(SqlTable table, SqlColumn inTable) {
    for (BiConsumer<SqlTable, SqlColumn> step : laterSteps) {
      step.accept(table, inTable);
    }
  }

  private void makeSerial() {
    column.setNotNull(true, origin);
    if (session.dialect == Dialect.POSTGRESQL) {
      column.setDefault("nextval()", null, origin);
      laterSteps.add((table, inTable) -> sequences.addFor(table, inTable, null, false));
    } else {
      column.setGeneration(SqlColumn.Generation.IDENTITY, origin);
    }
  }

  private void readOption() {
    int start = cursor.mark();
    if (cursor.accept("not", "null")) {
      column.setNotNull(true, origin);
    } else if (CONSTRAINT_STARTS.contains(cursor.keyword(0))) {
      readConstraint();
    } else if (cursor.accept("null")) {
      statesNull = true;
      column.setNotNull(false, origin);
    } else if (cursor.accept("default")) {
      cursor.accept("on", "null");
      readDefault(cursor, column, origin);
    } else if (cursor.acceptAny("auto_increment", "autoincrement", "identity")) {
      cursor.skipGroup();
      column.setNotNull(true, origin);
      column.setGeneration(SqlColumn.Generation.IDENTITY, origin);
    } else if (cursor.accept("generated") || cursor.is("as")) {
      readGeneration();
    } else if (cursor.acceptAny("collate", "charset") || cursor.accept("character", "set")) {
      session.objectName(cursor);
      column.addCollation(cursor.textSince(start));
    } else if (cursor.accept("binary")) {
      column.addCollation(cursor.textSince(start));
    } else if (cursor.accept("comment")) {
      cursor.take();
      column.addOtherOption(cursor.textSince(start));
    } else if (cursor.accept("invisible")) {
      column.addOtherOption(cursor.textSince(start));
    } else if (cursor.accept("on", "update")) {
      skipExpression(cursor);
      column.setStampedOnUpdate();
      column.addOtherOption(cursor.textSince(start));
    } else if (cursor.acceptAny("after", "before", "initially", "storage", "compression")) {
      cursor.take();
    } else if (!cursor.acceptAny(IDLE_WORDS) && !cursor.accept("not", "deferrable")) {
      throw new UnknownSyntaxException();
    }
  }

  private void readConstraint() {
    String name = constraintName;
    constraintName = null;
    if (cursor.accept("constraint")) {
      constraintName = session.identifier(cursor);
    } else if (cursor.accept("primary", "key") || cursor.accept("key")) {
      addKey(SqlConstraint.Kind.PRIMARY_KEY, name);
    } else if (cursor.accept("unique")) {
      cursor.accept("key");
      addKey(SqlConstraint.Kind.UNIQUE, name);
    } else if (cursor.accept("check")) {
      Cursor condition = cursor.group();
      laterSteps.add((table, unused) -> constraints.addCheck(condition, table, name, true, origin));
    } else {
      cursor.accept("foreign", "key");
      cursor.expect("references");
      Cursor target = cursor.copy();
      session.objectName(cursor);
      cursor.skipGroup();
      skipActions();
      laterSteps.add(
          (table, inTable) ->
              constraints.addForeignKey(target, table, name, List.of(inTable), origin));
    }
  }

  private void addKey(SqlConstraint.Kind kind, @Nullable String name) {
    laterSteps.add(
        (table, inTable) -> constraints.addKey(table, kind, name, List.of(inTable), origin));
  }

  /** Reads clauses such as {@code ON DELETE SET NULL}, whose words would pass for options. */
  private void skipActions() {
    while (cursor.accept("on", "delete")
        || cursor.accept("on", "update")
        || cursor.accept("match")) {
      cursor.acceptAny("set", "no");
      cursor.take();
    }
  }

  private void readGeneration() {
    if (!cursor.skipPast("as")) {
      throw new UnknownSyntaxException();
    } else if (cursor.accept("identity")) {
      Cursor options = cursor.is("(") ? cursor.group() : null;
      column.setNotNull(true, origin);
      column.setGeneration(SqlColumn.Generation.IDENTITY, origin);
      laterSteps.add((table, inTable) -> sequences.addFor(table, inTable, options, true));
    } else {
      Cursor expression = cursor.group();
      column.setGeneration(SqlColumn.Generation.COMPUTED, origin);
      laterSteps.add((table, unused) -> constraints.addExpression(expression, table, null));
    }
  }

  /** Reads the expression of a default, and sets it. */
  static void readDefault(Cursor cursor, SqlColumn column, Origin origin) {
    int start = cursor.mark();
    skipExpression(cursor);
    Cursor expression = cursor.since(start);
    column.setDefault(
        expression.is("null") ? null : cursor.textSince(start),
        ValueLists.constant(expression),
        origin);
  }

  private static void skipExpression(Cursor cursor) {
    do {
      // The type in a cast may be a word that otherwise starts an option.
      cursor.accept("::");
      cursor.skip();
    } while (!cursor.isAtEnd() && !OPTION_STARTS.contains(cursor.keyword(0)));
  }
}
