package dev.jpalint.precision;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets the findings of a run against the labels. */
record Report(List<Result> results, Map<Site, Label> labels) {
  String byApplication() {
    StringBuilder table = new StringBuilder("| Application | " + Score.COLUMNS);
    for (boolean isTuned : List.of(true, false)) {
      List<Result> group =
          results.stream().filter(result -> result.application().isTuned() == isTuned).toList();
      for (Result result : group) {
        table.append(outsideCore(List.of(result)).row(result.application().name()));
      }
      if (!group.isEmpty()) {
        table.append(outsideCore(group).row(isTuned ? "**All tuned**" : "**All unseen**"));
      }
    }
    return table.toString();
  }

  String byRule() {
    Set<String> rules =
        Stream.concat(
                findings().map(Result.Finding::site), Score.usefulIn(results, labels).stream())
            .map(Site::rule)
            .collect(Collectors.toCollection(TreeSet::new));
    StringBuilder table = new StringBuilder("| Rule | " + Score.COLUMNS);
    for (String rule : rules) {
      String title = Site.CORE_RULES.contains(rule) ? rule + " (core)" : rule;
      table.append(Score.of(results, labels, site -> site.rule().equals(rule)).row(title));
    }
    return table.toString();
  }

  /** The rows of the labels' file that are worth acting on and have no finding. */
  List<String> lost() {
    Set<Site> shown = findings().map(Result.Finding::site).collect(Collectors.toSet());
    return Score.usefulIn(results, labels).stream()
        .filter(site -> !shown.contains(site))
        .map(site -> site.row(Label.ACT.toString()))
        .toList();
  }

  /** Rows for the labels' file, with a question mark for the label and the message at the end. */
  List<String> unlabelled() {
    return findings()
        .filter(finding -> !labels.containsKey(finding.site()))
        .map(finding -> finding.site().row("?") + "\t" + finding.message())
        .toList();
  }

  private Score outsideCore(List<Result> some) {
    return Score.of(some, labels, site -> !site.isCore());
  }

  private Stream<Result.Finding> findings() {
    return results.stream().flatMap(result -> result.findings().stream());
  }
}
