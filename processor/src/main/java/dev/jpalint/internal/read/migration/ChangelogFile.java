package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.read.xml.XmlNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** One file of a changelog, in any of its formats, as a tree with the names that XML has. */
final class ChangelogFile {
  static final Set<String> EXTENSIONS = Set.of("xml", "yaml", "yml", "json", "sql");

  private final String text;

  /** The line up to which the text has been searched, and where it starts. */
  private int line = 1;

  private int lineStart;

  private ChangelogFile(String text) {
    this.text = text;
  }

  static XmlNode parse(Resource file) throws IOException {
    String text = file.read();
    if (file.extension().equals("sql")) {
      return FormattedSql.parse(text);
    }
    XmlNode root =
        switch (file.extension()) {
          case "xml" -> XmlNode.parse(text);
          // JSON may be indented with tabs, which YAML forbids.
          case "json" -> YamlChangelog.parse(text.replace('\t', ' '));
          default -> YamlChangelog.parse(text);
        };
    if (!root.name().equals("databaseChangeLog")) {
      throw TextException.malformed(root.line(), "it does not start with databaseChangeLog", null);
    }
    ChangelogFile source = new ChangelogFile(text);
    for (XmlNode changeSet : root.all("changeSet")) {
      for (int i = 0; i < changeSet.children().size(); i++) {
        if (changeSet.children().get(i).name().equals("sql")) {
          changeSet.children().set(i, source.atItsText(changeSet.children().get(i)));
        }
      }
    }
    return root;
  }

  /** A {@code sql} change with its SQL as text, and with the line on which that text starts. */
  private XmlNode atItsText(XmlNode change) {
    String sql = change.attributes().getOrDefault("sql", change.text());
    int wordEnd = 0;
    while (wordEnd < sql.length() && !Character.isWhitespace(sql.charAt(wordEnd))) {
      wordEnd++;
    }
    String firstWord = sql.substring(0, wordEnd);
    int found = change.line();
    for (int candidate = found; candidate < change.line() + 10 && moveTo(candidate); candidate++) {
      int end = text.indexOf('\n', lineStart);
      // Only the start of a very long line is searched, so that many changes on it stay cheap.
      if (text.substring(lineStart, Math.min(end < 0 ? text.length() : end, lineStart + 500))
          .contains(firstWord)) {
        found = candidate;
        break;
      }
    }
    return new XmlNode("sql", change.attributes(), sql, List.of(), found);
  }

  private boolean moveTo(int wanted) {
    while (line > wanted && line > 1) {
      lineStart = text.lastIndexOf('\n', lineStart - 2) + 1;
      line--;
    }
    while (line < wanted) {
      int end = text.indexOf('\n', lineStart);
      if (end < 0) {
        return false;
      }
      lineStart = end + 1;
      line++;
    }
    return true;
  }
}
