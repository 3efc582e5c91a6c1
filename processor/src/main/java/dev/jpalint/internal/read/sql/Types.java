package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.SqlType;
import dev.jpalint.internal.model.migration.UserType;
import dev.jpalint.internal.model.schema.SqlNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads the type of a column, and replays the statements that create and alter types. */
final class Types {
  /** The words that continue the name of a type. */
  private static final Set<String> LATER_WORDS =
      Set.of("varying", "precision", "large", "object", "varchar");

  private static final Set<String> INTERVAL_WORDS =
      Set.of("year", "month", "day", "hour", "minute", "second", "to");

  /** The most binary digits that {@code float(n)} may have and still be a {@code real}. */
  private static final int SINGLE_PRECISION = 24;

  private final Session session;
  private final TypeNames names;

  Types(Session session) {
    this.session = session;
    this.names = new TypeNames(session.dialect);
  }

  SqlType read(Cursor cursor) {
    int start = cursor.mark();
    ObjectName first = session.objectName(cursor);
    StringBuilder words = new StringBuilder(first.name().toLowerCase(Locale.ROOT));
    while (LATER_WORDS.contains(cursor.keyword(0))) {
      words.append(' ').append(cursor.take().keyword());
    }
    List<Cursor> arguments = cursor.is("(") ? cursor.group().items() : List.of();
    if (cursor.accept("with", "time", "zone")) {
      words.append(" with time zone");
    }
    boolean isArray = skipSuffixes(cursor, words.toString().equals("interval"));
    String written = cursor.textSince(start);
    UserType userType = session.find(session.schema.types(), first);
    if (isArray) {
      boolean isTextArray = session.dialect == Dialect.POSTGRESQL && first.name().equals("text");
      return new SqlType(isTextArray ? "array" : "other array", written, 0, 0, List.of(), null);
    } else if (userType != null) {
      String name = userType.isEnum() ? "enum" : SqlType.UNKNOWN;
      return new SqlType(name, written, 0, 0, List.of(), userType);
    }
    return builtIn(words.toString(), written, arguments);
  }

  /** Reads what may follow the size, and tells whether it makes the type an array. */
  private static boolean skipSuffixes(Cursor cursor, boolean isInterval) {
    boolean isArray = false;
    while (!cursor.isAtEnd()) {
      if (cursor.is("[") || cursor.is("array")) {
        isArray = true;
        cursor.skip();
      } else if (isInterval && (INTERVAL_WORDS.contains(cursor.keyword(0)) || cursor.is("("))) {
        cursor.skip();
      } else if (!cursor.acceptAny("unsigned", "signed", "zerofill")
          && !cursor.accept("without", "time", "zone")
          && !cursor.accept("with", "local", "time", "zone")) {
        break;
      }
    }
    return isArray;
  }

  private SqlType builtIn(String words, String written, List<Cursor> arguments) {
    String name = names.of(words);
    if (name.equals("enum") || name.equals("set")) {
      return new SqlType(name, written, 0, 0, labels(arguments), null);
    }
    int size = size(arguments, 0);
    if (words.equals("float") && size > 0) {
      name = size > SINGLE_PRECISION && arguments.size() == 1 ? "double" : "real";
    } else if (name.equals("tinyint") && size == 1 && session.dialect == Dialect.MYSQL) {
      name = "boolean";
    } else if (name.equals("char") && arguments.isEmpty() && !words.equals("bpchar")) {
      size = 1;
    } else if (name.equals("numeric") && arguments.isEmpty() && session.dialect == Dialect.MYSQL) {
      size = 10;
    }
    return new SqlType(name, written, size, size(arguments, 1), List.of(), null);
  }

  /** A size in parentheses; 0 if it is left out, or is a word such as {@code MAX}. */
  private static int size(List<Cursor> arguments, int index) {
    return index < arguments.size() && arguments.get(index).isKind(Token.Kind.NUMBER)
        ? (int) Math.min(Integer.MAX_VALUE, arguments.get(index).number())
        : 0;
  }

  private static List<String> labels(List<Cursor> items) {
    List<String> labels = new ArrayList<>();
    for (Cursor item : items) {
      labels.add(item.string());
    }
    return labels;
  }

  /** Replays {@code CREATE TYPE} or {@code CREATE DOMAIN}, from the name on. */
  void create(Cursor cursor, boolean isDomain) {
    boolean ifNotExists = cursor.accept("if", "not", "exists");
    ObjectName name = session.objectName(cursor);
    List<String> labels =
        !isDomain && cursor.accept("as", "enum") ? labels(cursor.group().items()) : null;
    session.create(
        session.schema.types(),
        new UserType(session.schemaFor(name), name.name(), labels, session.origin()),
        ifNotExists);
  }

  /** Replays {@code ALTER TYPE} or {@code ALTER DOMAIN}, from the name on. */
  void alter(Cursor cursor) {
    UserType type = session.find(session.schema.types(), session.objectName(cursor));
    if (type == null || session.acceptRename(cursor, session.schema.types(), type)) {
      return;
    } else if (cursor.accept("add", "value")) {
      cursor.accept("if", "not", "exists");
      type.putLabel(cursor.string(), null, session.origin());
    } else if (cursor.accept("rename", "value")) {
      String old = cursor.string();
      cursor.expect("to");
      String renamed = cursor.string();
      type.putLabel(renamed, old, session.origin());
      renameInDefaults(type, old, renamed);
    }
    if (session.doubt != null) {
      type.markUnknown(session.doubt);
    }
  }

  /** A default of an enum type follows its label. */
  private void renameInDefaults(UserType type, String old, String renamed) {
    for (SqlTable table : session.schema.tables().all()) {
      for (SqlColumn column : table.columns()) {
        if (column.type().userType() == type && old.equals(column.defaultValue())) {
          column.setDefault(SqlNames.literal(renamed), renamed, session.origin());
        }
      }
    }
  }
}
