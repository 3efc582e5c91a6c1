package dev.jpalint.internal.cli;

import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Location;
import dev.jpalint.internal.report.format.Region;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The default report. It shows each finding in the style of a compiler's diagnostic, the most
 * serious first, then a count for each rule.
 */
final class TextReport {
  private static final int SHOWN_FOR_EACH_RULE = 3;
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "32";
  private static final String YELLOW = "1;33";

  private final Terminal terminal;
  private final boolean colour;
  private final boolean folds;
  private final StringBuilder text = new StringBuilder();

  TextReport(Terminal terminal, boolean colour, boolean folds) {
    this.terminal = terminal;
    this.colour = colour;
    this.folds = folds;
  }

  String render(Summary summary) {
    List<Section> sections = Section.of(summary.issues());
    for (Section section : sections) {
      String heading = "== " + section.name() + " (" + section.size() + "): " + section.meaning();
      text.append(paint(BOLD, heading)).append("\n\n");
      section.byRule().forEach(this::addRule);
    }
    for (Section section : sections) {
      section
          .byRule()
          .forEach(
              (rule, issues) ->
                  text.append("%6d  %-11s  %s\n".formatted(issues.size(), section.name(), rule)));
    }
    return text + (sections.isEmpty() ? "" : "\n") + summary.text() + "\n";
  }

  private void addRule(String rule, List<Issue> issues) {
    int shown = 0;
    for (Issue issue : issues) {
      if (!folds || shown < SHOWN_FOR_EACH_RULE || issue.severity() == Severity.ERROR) {
        add(issue);
        shown++;
      }
    }
    int folded = issues.size() - shown;
    if (folded > 0) {
      String line =
          "... and "
              + folded
              + " more of "
              + rule
              + ". --all shows "
              + (folded == 1 ? "it." : "them.");
      text.append(paint(BOLD, line)).append("\n\n");
    }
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
    text.append(Terminal.printable(issue.message()));
    text.append(issue.kind() == null ? "" : " [" + issue.kind() + "]").append('\n');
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
