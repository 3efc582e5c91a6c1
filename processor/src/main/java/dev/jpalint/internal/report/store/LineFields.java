package dev.jpalint.internal.report.store;

import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The fields of a line: apart by spaces, and quoted as in Java where they are no plain words. */
public final class LineFields {
  private static final int MAX_DIGITS = 18;

  private LineFields() {}

  static String join(List<String> fields) {
    StringJoiner line = new StringJoiner(" ");
    for (String field : fields) {
      line.add(
          isPlain(field)
              ? field
              : Wording.quote(field).replace("\uFFFD", "\\ufffd").replace("\uFEFF", "\\ufeff"));
    }
    return line.toString();
  }

  private static boolean isPlain(String field) {
    for (int i = 0; i < field.length(); i++) {
      char c = field.charAt(i);
      if (Character.isWhitespace(c)
          || Character.isISOControl(c)
          || "\"\\\uFFFD\uFEFF".indexOf(c) >= 0) {
        return false;
      }
    }
    return !field.isEmpty();
  }

  /** The fields of a line; null if it is malformed. */
  static @Nullable List<String> split(String line) {
    List<String> fields = new ArrayList<>();
    for (int at = 0; at < line.length(); at++) {
      if (!endsField(line, at)) {
        StringBuilder field = new StringBuilder();
        at = line.charAt(at) == '"' ? readQuoted(line, at, field) : readPlain(line, at, field);
        if (at < 0 || !endsField(line, at)) {
          return null;
        }
        fields.add(field.toString());
      }
    }
    return fields;
  }

  private static boolean endsField(String line, int at) {
    return at == line.length() || line.charAt(at) == ' ' || line.charAt(at) == '\t';
  }

  /** Like {@link #readQuoted}, it returns the offset after the field, or -1 for a malformed one. */
  private static int readPlain(String line, int start, StringBuilder field) {
    int end = start;
    while (!endsField(line, end)) {
      end++;
    }
    return isPlain(field.append(line, start, end).toString()) ? end : -1;
  }

  private static int readQuoted(String line, int start, StringBuilder field) {
    for (int at = start + 1; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '"') {
        return at + 1;
      } else if (c != '\\') {
        field.append(c);
      } else if (line.startsWith("\"", at + 1) || line.startsWith("\\", at + 1)) {
        field.append(line.charAt(++at));
      } else if (line.startsWith("n", at + 1)) {
        field.append('\n');
        at++;
      } else if (at + 6 <= line.length()
          && line.substring(at + 1, at + 6).matches("u\\p{XDigit}{4}")) {
        field.append((char) Integer.parseInt(line, at + 2, at + 6, 16));
        at += 5;
      } else {
        return -1;
      }
    }
    return -1;
  }

  /** The whole number that a field spells, in its one canonical way. */
  public static @Nullable Long number(String field) {
    int start = field.startsWith("-") ? 1 : 0;
    for (int i = start; i < field.length(); i++) {
      if (field.charAt(i) < '0' || field.charAt(i) > '9') {
        return null;
      }
    }
    if (field.length() == start || field.length() > MAX_DIGITS) {
      return null;
    }
    Long number = Long.valueOf(field);
    return number.toString().equals(field) ? number : null;
  }

  /** Orders rows field by field, with numbers by their value and before all words. */
  static int compare(List<String> one, List<String> other) {
    for (int i = 0; i < Math.min(one.size(), other.size()); i++) {
      int order = Long.compare(rank(one.get(i)), rank(other.get(i)));
      order = order == 0 ? one.get(i).compareTo(other.get(i)) : order;
      if (order != 0) {
        return order;
      }
    }
    return one.size() - other.size();
  }

  private static long rank(String field) {
    return Objects.requireNonNullElse(number(field), Long.MAX_VALUE);
  }
}
