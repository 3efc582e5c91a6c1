package dev.jpalint.internal.report.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Goes between plain text and the Markdown of GitHub and GitLab. */
final class Markdown {
  private static final String SQL = "\nsql: ";

  /** A word with its quoted texts and arguments, and without the punctuation after it. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:\"(?:[^\"\\\\\n]|\\\\.)*+\"|(?<=\\w)\\([^()\n]*+\\)|[.,:;](?![\\s)]|$)|[^\\s().,:;])++");

  private static final Pattern MARKUP = Pattern.compile("(?i)[^\\p{L}\\p{N} \"'().,;=+/?-]|www\\.");

  private Markdown() {}

  /**
   * A message with its SQL in a code block, and each word that could be markup in a code span. A
   * backslash would not do: GitHub takes {@code \@Entity} for a mention all the same.
   */
  static String of(String message) {
    int start = message.indexOf(SQL);
    if (start < 0) {
      return WORD.matcher(message).replaceAll(word -> Matcher.quoteReplacement(span(word.group())));
    }
    String sql = message.substring(start + SQL.length());
    String fence = fence("```", sql);
    return of(message.substring(0, start)) + "\n" + fence + "sql\n" + sql + "\n" + fence;
  }

  private static String span(String word) {
    if (!MARKUP.matcher(word).find()) {
      return word;
    }
    String fence = fence("`", word);
    String unresolved = fence.length() > 1 ? " " : "";
    return fence + unresolved + word + unresolved + fence;
  }

  private static String fence(String shortest, String code) {
    StringBuilder fence = new StringBuilder(shortest);
    while (code.contains(fence)) {
      fence.append('`');
    }
    return fence.toString();
  }

  /** A link from one page to another leads nowhere from an alert. */
  static String withoutLinks(String page) {
    return page.replaceAll("\\[([^]\n]+)]\\([\\w./-]+\\.md(#[\\w-]+)?\\)", "$1");
  }

  static String toText(String sentence) {
    return withoutLinks(sentence).replace("`", "");
  }
}
