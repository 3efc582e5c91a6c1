package dev.jpalint.internal.report.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts between plain text and the Markdown of GitHub and GitLab. */
final class Markdown {
  private static final String SQL = "\nsql: ";

  /**
   * Matches a word, including any quoted strings and argument lists in it, but not the punctuation
   * that follows it.
   */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:\"(?:[^\"\\\\\n]|\\\\.)*+\"|(?<=\\w)\\([^()\n]*+\\)|[.,:;](?![\\s)]|$)|[^\\s().,:;])++");

  private static final Pattern MARKUP = Pattern.compile("(?i)[^\\p{L}\\p{N} \"'().,;=+/?-]|www\\.");

  private Markdown() {}

  /**
   * Formats a message as Markdown. Its SQL goes into a code block, and each word that could be read
   * as markup into a code span. Escaping with a backslash is not enough, because GitHub still
   * treats {@code \@Entity} as a mention.
   */
  static String of(String message) {
    int start = message.indexOf(SQL);
    if (start < 0 || !message.endsWith(";")) {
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
    String padding = fence.length() > 1 ? " " : "";
    return fence + padding + word + padding + fence;
  }

  private static String fence(String shortest, String code) {
    StringBuilder fence = new StringBuilder(shortest);
    while (code.contains(fence)) {
      fence.append('`');
    }
    return fence.toString();
  }

  /**
   * Replaces links between rule pages with their text, because relative links do not work in a code
   * scanning alert.
   */
  static String withoutLinks(String page) {
    return page.replaceAll("\\[([^]\n]+)]\\([\\w./-]+\\.md(#[\\w-]+)?\\)", "$1");
  }

  static String toText(String sentence) {
    return withoutLinks(sentence).replace("`", "");
  }
}
