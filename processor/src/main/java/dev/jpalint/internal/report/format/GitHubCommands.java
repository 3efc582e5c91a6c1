package dev.jpalint.internal.report.format;

import dev.jpalint.internal.finding.Severity;
import java.util.List;

/** Workflow commands, which become annotations when a step of GitHub Actions prints them. */
final class GitHubCommands {
  private GitHubCommands() {}

  static String of(List<Issue> issues) {
    StringBuilder commands = new StringBuilder();
    for (Issue issue : issues) {
      commands.append(issue.severity() == Severity.ERROR ? "::error" : "::warning");
      commands.append(" file=").append(property(issue.location().path()));
      Region region = issue.location().region();
      if (region != null) {
        commands.append(",line=").append(region.start().line());
        commands.append(",endLine=").append(region.end().line());
        commands.append(",col=").append(region.start().column());
        commands.append(",endColumn=").append(region.end().column());
      }
      commands.append(",title=").append(property("jpalint:" + issue.rule()));
      commands.append("::").append(message(issue.text())).append('\n');
    }
    return commands.toString();
  }

  /**
   * Escapes a message. It also breaks up {@code ##[}, the older command syntax, which the runner
   * recognizes anywhere in a line.
   */
  private static String message(String text) {
    return text.replace("%", "%25")
        .replace("\r", "%0D")
        .replace("\n", "%0A")
        .replace("##[", "## [");
  }

  private static String property(String text) {
    return message(text).replace(":", "%3A").replace(",", "%2C");
  }
}
