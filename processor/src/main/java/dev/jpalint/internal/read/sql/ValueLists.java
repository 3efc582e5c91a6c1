package dev.jpalint.internal.read.sql;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Recognizes constants, and the checks that do nothing but list the values of one column. */
final class ValueLists {
  /** A wider range of numbers is no list of an enum's values. */
  private static final int MAX_RANGE = 1_000;

  private static final Set<String> BRACKETS = Set.of("(", ")", "[", "]");

  private ValueLists() {}

  /** The string or whole number that an expression consists of; null for any other expression. */
  static @Nullable String constant(Cursor expression) {
    try {
      Cursor plain = withoutCastsAndBrackets(expression);
      String value = value(plain);
      return plain.isAtEnd() ? value : null;
    } catch (UnknownSyntaxException notConstant) {
      return null;
    }
  }

  /**
   * The values that a condition on one column allows, as in {@code c IN ('A', 'B')}, {@code c
   * BETWEEN 0 AND 2} or the form in which {@code pg_dump} writes these. Null for any other.
   */
  static @Nullable List<String> allowedBy(Cursor condition) {
    try {
      List<String> values = new ArrayList<>();
      for (Cursor term : withoutCastsAndBrackets(condition).split("or")) {
        readTerm(term, values);
        if (!term.isAtEnd()) {
          return null;
        }
      }
      return values.isEmpty() ? null : values;
    } catch (UnknownSyntaxException otherCondition) {
      return null;
    }
  }

  private static void readTerm(Cursor term, List<String> values) {
    if (!term.take().isName()) {
      throw new UnknownSyntaxException();
    } else if (term.accept("in") || term.accept("=", "any", "array") || term.accept("=")) {
      do {
        values.add(value(term));
      } while (term.accept(","));
    } else if (term.accept("between")) {
      long first = term.number();
      term.expect("and");
      addRange(first, term.number(), values);
    } else if (term.accept(">", "=")) {
      long first = term.number();
      term.expect("and");
      term.take();
      term.expect("<", "=");
      addRange(first, term.number(), values);
    } else {
      term.expect("is", "null");
    }
  }

  private static String value(Cursor cursor) {
    return cursor.isKind(Token.Kind.STRING) ? cursor.string() : String.valueOf(cursor.number());
  }

  private static void addRange(long first, long last, List<String> values) {
    if (last - first > MAX_RANGE) {
      throw new UnknownSyntaxException();
    }
    for (long value = first; value <= last; value++) {
      values.add(String.valueOf(value));
    }
  }

  private static Cursor withoutCastsAndBrackets(Cursor expression) {
    List<Token> kept = new ArrayList<>();
    for (Cursor cursor = expression.copy(); !cursor.isAtEnd(); ) {
      if (cursor.accept("::")) {
        do {
          cursor.take();
        } while (cursor.accept("."));
        cursor.accept("varying");
        cursor.skipGroup();
      } else if (BRACKETS.contains(cursor.keyword(0))) {
        cursor.take();
      } else {
        kept.add(cursor.take());
      }
    }
    return new Cursor("", kept);
  }
}
