package dev.jpalint.internal.model.schema;

import org.jspecify.annotations.Nullable;

/** The spelling of table and column names. */
public final class SqlNames {
  private SqlNames() {}

  public static boolean isQuoted(String name) {
    if (name.length() < 2) {
      return false;
    }
    char first = name.charAt(0);
    char last = name.charAt(name.length() - 1);
    return first == '[' ? last == ']' : first == last && (first == '"' || first == '`');
  }

  /** A text as an SQL string. */
  public static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  /** The text of an SQL string, or a number as it is. */
  public static String withoutQuotes(String literal) {
    return literal.startsWith("'")
        ? literal.substring(1, literal.length() - 1).replace("''", "'")
        : literal;
  }

  public static String unquoted(String name) {
    return isQuoted(name) ? name.substring(1, name.length() - 1) : name;
  }

  /**
   * The name in lower case, without quotes and separators. The usual naming strategies do not
   * change this form: {@code firstName} and {@code FIRST_NAME} both give {@code firstname}.
   */
  public static String normalizedName(String name) {
    StringBuilder normalized = new StringBuilder();
    for (char c : unquoted(name).toCharArray()) {
      if (c != '_' && c != '.' && c != ' ') {
        normalized.append(Character.toLowerCase(c));
      }
    }
    return normalized.toString();
  }

  /**
   * Whether two names have the same {@linkplain #normalizedName normalized form}; false if the
   * first is null.
   */
  public static boolean areAlike(@Nullable String one, String other) {
    return one != null && normalizedName(one).equals(normalizedName(other));
  }

  /**
   * Joins two names with an underscore to make a default name. The result is quoted if either name
   * is, and null if either is null.
   */
  static @Nullable String join(@Nullable String first, @Nullable String second) {
    if (first == null || second == null) {
      return null;
    }
    String joined = unquoted(first) + "_" + unquoted(second);
    return isQuoted(first) || isQuoted(second) ? '"' + joined + '"' : joined;
  }

  /**
   * Hibernate's snake case, which starts a new word only at a capital between two lower-case
   * letters.
   *
   * @param digitsAreLowerCase whether digits count as lower-case letters
   */
  static String snakeCase(String name, boolean digitsAreLowerCase) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isUpperCase(c)
          && isLowerCaseAt(name, i - 1, digitsAreLowerCase)
          && isLowerCaseAt(name, i + 1, digitsAreLowerCase)) {
        snake.append('_');
      }
      snake.append(c == '.' ? '_' : Character.toLowerCase(c));
    }
    return snake.toString();
  }

  private static boolean isLowerCaseAt(String name, int i, boolean digitsAreLowerCase) {
    return i >= 0
        && i < name.length()
        && (Character.isLowerCase(name.charAt(i))
            || (digitsAreLowerCase && Character.isDigit(name.charAt(i))));
  }
}
