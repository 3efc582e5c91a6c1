package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.read.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a changelog in SQL into the tree that the same changelog has in XML. */
final class FormattedSql {
  private static final List<String> MIXED_CASE_ATTRIBUTES =
      List.of(
          "contextFilter",
          "endDelimiter",
          "failOnError",
          "logicalFilePath",
          "onFail",
          "relativeToChangelogFile");

  private final List<XmlNode> elements = new ArrayList<>();
  private final StringBuilder sql = new StringBuilder();
  private final List<XmlNode> preconditions = new ArrayList<>();
  private Map<String, String> onPreconditions = Map.of();
  private @Nullable Map<String, String> changeSet;
  private int changeSetLine;
  private int ignoredLines;

  private FormattedSql() {}

  /** Whether the first line that is not blank is {@code --liquibase formatted sql}. */
  static boolean isFormatted(String text) {
    String start = text.stripLeading();
    int end = start.indexOf('\n');
    List<String> words = wordsOfComment(end < 0 ? start : start.substring(0, end));
    return words.size() > 1
        && words.get(0).equalsIgnoreCase("liquibase")
        && words.get(1).equalsIgnoreCase("formatted");
  }

  /** A file that is not formatted is one change set. */
  static XmlNode parse(String text) {
    FormattedSql reader = new FormattedSql();
    if (isFormatted(text)) {
      int number = 0;
      for (String line : text.split("\n", -1)) {
        reader.read(line, ++number);
      }
    } else {
      reader.changeSet = Map.of("id", "raw", "author", "includeAll");
      reader.sql.append(text);
    }
    reader.endChangeSet();
    return new XmlNode("databaseChangeLog", Map.of(), "", reader.elements, 1);
  }

  private void read(String line, int number) {
    List<String> words = wordsOfComment(line);
    String keyword = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
    if (keyword.startsWith("ignorelines:")) {
      ignoredLines = linesToIgnore(keyword.substring("ignorelines:".length()));
    } else if (ignoredLines > 0) {
      ignoredLines--;
    } else if (keyword.equals("changeset") && words.size() > 1) {
      startChangeSet(words, number);
      return;
    } else if (keyword.equals("property")) {
      elements.add(element("property", attributes(words), number));
    } else if ((keyword.equals("include") && attributes(words).containsKey("file"))
        || (keyword.equals("includeall") && attributes(words).containsKey("path"))) {
      endChangeSet();
      elements.add(
          element(keyword.equals("include") ? keyword : "includeAll", attributes(words), number));
    } else if (keyword.equals("preconditions")) {
      onPreconditions = attributes(words);
    } else if (keyword.startsWith("precondition-")) {
      preconditions.add(precondition(keyword, attributes(words), number));
    } else {
      sql.append(line);
    }
    sql.append('\n');
  }

  private static int linesToIgnore(String argument) {
    try {
      return argument.equals("start") ? Integer.MAX_VALUE : Integer.parseInt(argument);
    } catch (NumberFormatException end) {
      return 0;
    }
  }

  private void startChangeSet(List<String> words, int number) {
    endChangeSet();
    // The author may hold spaces, and one may follow the colon.
    int end = 1;
    while (end < words.size() - 1
        && (!words.get(end).contains(":") || words.get(end).endsWith(":"))) {
      end++;
    }
    String[] authorAndId = String.join(" ", words.subList(1, end + 1)).split(":", 2);
    changeSet = attributes(words.subList(end, words.size()));
    changeSet.put("author", authorAndId[0]);
    changeSet.put("id", authorAndId[authorAndId.length - 1].strip());
    changeSetLine = number;
  }

  private void endChangeSet() {
    if (changeSet != null) {
      Map<String, String> options =
          Map.of("endDelimiter", changeSet.getOrDefault("endDelimiter", ""));
      List<XmlNode> children =
          List.of(
              new XmlNode(
                  "preConditions", onPreconditions, "", List.copyOf(preconditions), changeSetLine),
              new XmlNode("sql", options, sql.toString(), List.of(), changeSetLine + 1));
      elements.add(new XmlNode("changeSet", changeSet, "", children, changeSetLine));
    }
    changeSet = null;
    onPreconditions = Map.of();
    preconditions.clear();
    sql.setLength(0);
  }

  private static XmlNode precondition(String keyword, Map<String, String> given, int line) {
    boolean isOnTable = keyword.equals("precondition-table-exists");
    String kind = isOnTable ? "table" : "view";
    if ((!isOnTable && !keyword.equals("precondition-view-exists")) || !given.containsKey(kind)) {
      return element("sqlCheck", given, line);
    }
    return element(
        kind + "Exists",
        Map.of(
            kind + "Name",
            given.getOrDefault(kind, ""),
            "schemaName",
            given.getOrDefault("schema", "")),
        line);
  }

  private static XmlNode element(String name, Map<String, String> attributes, int line) {
    return new XmlNode(name, attributes, "", List.of(), line);
  }

  /** The pairs such as {@code dbms:h2} after the first word. Their names may be in any case. */
  private static Map<String, String> attributes(List<String> words) {
    Map<String, String> attributes = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      int colon = word.indexOf(':');
      if (colon > 0) {
        attributes.put(spelled(word.substring(0, colon)), word.substring(colon + 1));
      }
    }
    return attributes;
  }

  private static String spelled(String attribute) {
    for (String known : MIXED_CASE_ATTRIBUTES) {
      if (known.equalsIgnoreCase(attribute)) {
        return known;
      }
    }
    return attribute.toLowerCase(Locale.ROOT);
  }

  /** The words of a line that is a comment. Double quotes keep words together, and are dropped. */
  private static List<String> wordsOfComment(String line) {
    String comment = line.strip();
    if (!comment.startsWith("--")) {
      return List.of();
    }
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean isQuoted = false;
    for (int i = 2; i <= comment.length(); i++) {
      boolean isAtEnd = i == comment.length();
      char c = isAtEnd ? ' ' : comment.charAt(i);
      if (c == '"') {
        isQuoted = !isQuoted;
      } else if (!Character.isWhitespace(c) || (isQuoted && !isAtEnd)) {
        word.append(c);
      } else if (!word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }
}
