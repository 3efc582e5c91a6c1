package dev.jpalint.precision;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The figures of some findings.
 *
 * @param labels the label of each finding that has one
 * @param useful how many sites have the label {@code act}, whether or not they are still shown
 * @param kept how many of those are still shown
 */
record Score(int entities, int findings, List<Label> labels, int useful, int kept) {
  static final String COLUMNS =
      """
      Entities | Findings | For 100 entities | Labelled | True | Worth acting on | With arguable | Useful kept |
      |---|--:|--:|--:|--:|--:|--:|--:|--:|
      """;

  /** Scores the findings and the labels of these applications that pass the filter. */
  static Score of(List<Result> results, Map<Site, Label> labels, Predicate<Site> filter) {
    List<Site> shown =
        results.stream().flatMap(result -> result.sites().stream()).filter(filter).toList();
    List<Site> useful = usefulIn(results, labels).stream().filter(filter).toList();
    return new Score(
        results.stream().mapToInt(Result::entities).sum(),
        shown.size(),
        shown.stream().map(labels::get).filter(Objects::nonNull).toList(),
        useful.size(),
        (int) useful.stream().filter(new HashSet<>(shown)::contains).count());
  }

  static List<Site> usefulIn(List<Result> results, Map<Site, Label> labels) {
    Set<String> repositories =
        results.stream()
            .map(result -> result.application().repository())
            .collect(Collectors.toSet());
    return labels.keySet().stream()
        .filter(site -> labels.get(site) == Label.ACT && repositories.contains(site.repository()))
        .sorted()
        .toList();
  }

  String row(String title) {
    return String.format(
        Locale.ROOT,
        "| %s | %d | %d | %s | %d | %s | %s | %s | %s |\n",
        title,
        entities,
        findings,
        entities == 0 ? "-" : String.format(Locale.ROOT, "%.1f", 100.0 * findings / entities),
        labels.size(),
        shareOf(Label.ACT, Label.ARGUABLE, Label.NOISE),
        shareOf(Label.ACT),
        shareOf(Label.ACT, Label.ARGUABLE),
        useful == 0 ? "-" : kept + " of " + useful + percent(kept, useful));
  }

  private String shareOf(Label... counted) {
    long count = labels.stream().filter(Set.of(counted)::contains).count();
    return labels.isEmpty() ? "-" : count + percent(count, labels.size());
  }

  private static String percent(long part, long whole) {
    return " (" + Math.round(100.0 * part / whole) + "%)";
  }
}
