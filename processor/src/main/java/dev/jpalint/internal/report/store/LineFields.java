package dev.jpalint.internal.report.store;

import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins and splits the fields of a line. Fields are separated by spaces. One that is empty or
 * contains white space or a special character is quoted like a Java string.
 */
public final class LineFields {
  private static final Pattern NUMBER = Pattern.compile("0|-?[1-9][0-9]*");

  /** Any number of this length fits in a long. */
  private static final int MAX_NUMBER_LENGTH = 18;

  private static final Comparator<String> FIELD_ORDER =
      Comparator.comparingLong(LineFields::rank).thenComparing(Comparator.naturalOrder());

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
    return !field.isEmpty() && field.chars().noneMatch(LineFields::needsQuotes);
  }

  private static boolean needsQuotes(int c) {
    return Character.isWhitespace(c)
        || Character.isISOControl(c)
        || "\"\\\uFFFD\uFEFF".indexOf(c) >= 0;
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

  /**
   * Parses a field as a whole number. Returns null if it is not one in canonical form, which has no
   * plus sign and no leading zero.
   */
  public static @Nullable Long number(String field) {
    return field.length() <= MAX_NUMBER_LENGTH && NUMBER.matcher(field).matches()
        ? Long.valueOf(field)
        : null;
  }

  /** Orders rows field by field, with numbers by their value and before all words. */
  static int compare(List<String> one, List<String> other) {
    return Arrays.compare(one.toArray(String[]::new), other.toArray(String[]::new), FIELD_ORDER);
  }

  private static long rank(String field) {
    return Objects.requireNonNullElse(number(field), Long.MAX_VALUE);
  }
}
