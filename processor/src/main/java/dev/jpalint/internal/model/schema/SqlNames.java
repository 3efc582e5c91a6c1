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

  public static String unquoted(String name) {
    return isQuoted(name) ? name.substring(1, name.length() - 1) : name;
  }

  /** What no usual naming strategy changes: the name in lower case, less quotes and separators. */
  public static String normalizedName(String name) {
    char[] letters = unquoted(name).toCharArray();
    int count = 0;
    for (char c : letters) {
      if (c != '_' && c != '.' && c != ' ') {
        letters[count++] = c >= 'a' && c <= 'z' ? c : Character.toLowerCase(c);
      }
    }
    return new String(letters, 0, count);
  }

  /**
   * Whether two names have one {@linkplain #normalizedName outline}; false if the first is missing.
   */
  public static boolean areAlike(@Nullable String one, String other) {
    return one != null && normalizedName(one).equals(normalizedName(other));
  }

  /** A default name made of two others, and quoted if one of them is; null if one is unknown. */
  static @Nullable String join(@Nullable String first, @Nullable String second) {
    if (first == null || second == null) {
      return null;
    }
    String joined = unquoted(first) + "_" + unquoted(second);
    return isQuoted(first) || isQuoted(second) ? '"' + joined + '"' : joined;
  }

  /**
   * Hibernate's snake case, which starts a word only at a capital between two small letters.
   *
   * @param digits whether digits count as small letters
   */
  static String snakeCase(String name, boolean digits) {
    StringBuilder snake = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Character.isUpperCase(c)
          && isSmall(name, i - 1, digits)
          && isSmall(name, i + 1, digits)) {
        snake.append('_');
      }
      snake.append(c == '.' ? '_' : Character.toLowerCase(c));
    }
    return snake.toString();
  }

  private static boolean isSmall(String name, int i, boolean digits) {
    return i >= 0
        && i < name.length()
        && (Character.isLowerCase(name.charAt(i)) || (digits && Character.isDigit(name.charAt(i))));
  }
}
