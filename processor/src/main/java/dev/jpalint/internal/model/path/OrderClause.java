package dev.jpalint.internal.model.path;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses the text of an {@code @OrderBy}. */
public final class OrderClause {
  private static final Set<String> DIRECTION_WORDS =
      Set.of("asc", "desc", "ascending", "descending", "nulls", "first", "last");

  private OrderClause() {}

  /**
   * The attribute paths that the clause sorts by; empty if the clause is SQL, with functions,
   * quotes or operators.
   */
  public static List<String> paths(String order) {
    List<String> paths = new ArrayList<>();
    for (String item : order.split(",", -1)) {
      String text = item.strip();
      int end = pathLength(text);
      if (!isDirection(text.substring(end).strip())) {
        return List.of();
      }
      if (!isDirection(text) && Character.isLetter(text.charAt(0))) {
        paths.add(text.substring(0, end));
      }
    }
    return paths;
  }

  /** The length of the dotted name that a text starts with. */
  private static int pathLength(String text) {
    int end = 0;
    while (end < text.length()
        && (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '.')) {
      end++;
    }
    return end;
  }

  /** Whether the text is empty or has only direction words, such as {@code desc nulls last}. */
  private static boolean isDirection(String text) {
    for (String word : text.toLowerCase(Locale.ROOT).split(" ", -1)) {
      if (!word.isEmpty() && !DIRECTION_WORDS.contains(word)) {
        return false;
      }
    }
    return true;
  }

  /** Replaces a path wherever it stands between commas, spaces or the ends of the clause. */
  public static String replace(String order, String path, String replacement) {
    return order.replaceAll(
        "(?<![^,\\s])" + Pattern.quote(path) + "(?![^,\\s])",
        Matcher.quoteReplacement(replacement));
  }

  public static boolean hasStrayComma(String order) {
    String text = order.strip();
    return text.startsWith(",") || text.endsWith(",");
  }

  /**
   * A misspelled sort direction, such as {@code dsc} in {@code "name dsc"}: the second word of a
   * two-word item, if it is not a direction. Null if there is none.
   */
  public static @Nullable String wrongDirection(String order) {
    for (String item : order.split(",", -1)) {
      String[] words = item.strip().split(" ", -1);
      if (words.length == 2
          && !isDirection(words[1])
          && pathLength(words[0]) == words[0].length()
          && pathLength(words[1]) == words[1].length()
          && !order.contains("(")) {
        return words[1];
      }
    }
    return null;
  }
}
