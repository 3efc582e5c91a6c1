package dev.jpalint.internal.cli;

import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Location;
import dev.jpalint.internal.report.format.Region;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The default report. It shows each finding in the style of a compiler's diagnostic, then a count
 * for each rule.
 */
final class TextReport {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";

  private final Terminal terminal;
  private final boolean colour;
  private final StringBuilder text = new StringBuilder();

  TextReport(Terminal terminal, boolean colour) {
    this.terminal = terminal;
    this.colour = colour;
  }

  String render(Summary summary) {
    List<Issue> issues = summary.issues();
    issues.forEach(this::add);
    Summary.mostFrequentFirst(issues.stream().map(Issue::rule))
        .forEach((rule, count) -> text.append("%6d  %s\n".formatted(count, rule)));
    return text + (issues.isEmpty() ? "" : "\n") + summary.text() + "\n";
  }

  private void add(Issue issue) {
    Location location = issue.location();
    Path file = location.file();
    Region region = location.region();
    String where =
        (file == null ? location.path() : terminal.show(file))
            + (region == null ? "" : ":" + region.start().line());
    String level =
        issue.severity() == Severity.ERROR ? paint(RED, "error:") : paint(YELLOW, "warning:");
    text.append(paint(BOLD, where + ":") + " " + level + " [jpalint:" + issue.rule() + "] ");
    text.append(Terminal.printable(issue.message())).append('\n');
    if (region != null) {
      String line = location.lineText();
      text.append(Terminal.printable(line)).append('\n');
      text.append(padding(line.substring(0, Math.min(line.length(), region.start().column() - 1))));
      text.append(paint(GREEN, "^")).append('\n');
    }
    text.append("  ").append(paint(GREEN, issue.repair().unsafe() ? "fix (unsafe):" : "fix:"));
    text.append(
        issue
            .repair()
            .advice()
            .lines()
            .map(Terminal::printable)
            .collect(Collectors.joining("\n  ", " ", "\n\n")));
  }

  /**
   * White space as wide as a text, to align the caret. Tabs are kept, and East Asian characters
   * count as two columns.
   */
  private static String padding(String before) {
    return before
        .replaceAll("[\\p{IsHan}\\p{IsHangul}\\p{IsHiragana}\\p{IsKatakana}]", "  ")
        .replaceAll("[^\t]", " ");
  }

  private String paint(String style, String words) {
    String printable = Terminal.printable(words);
    return colour ? "\u001B[" + style + "m" + printable + "\u001B[0m" : printable;
  }
}
