package dev.jpalint.verification.agreement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The figures of a run, and its disagreements by kind. */
record Agreement(List<Verdict> verdicts) {
  Map<String, List<Verdict>> disagreements() {
    Map<String, List<Verdict>> byKind = new TreeMap<>();
    for (Verdict verdict : verdicts) {
      verdict
          .disagreement()
          .ifPresent(kind -> byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(verdict));
    }
    return byKind;
  }

  /** A Markdown table with a row for each release. */
  String figures() {
    StringBuilder table =
        new StringBuilder(
            """
            | Provider | Models | Refused | Refused and reported | Claims of no start | False claims | Agree |
            |---|--:|--:|--:|--:|--:|--:|
            """);
    verdicts.stream()
        .collect(Collectors.groupingBy(Verdict::release, TreeMap::new, Collectors.toList()))
        .forEach((release, some) -> table.append(row(release.title(), some)));
    return table.toString();
  }

  private static String row(String title, List<Verdict> some) {
    long refused = count(some, it -> it.observation().isRefusal());
    return "| %s | %d | %d | %s | %d | %d | %s |\n"
        .formatted(
            title,
            some.size(),
            refused,
            share(refused - count(some, Verdict::isMiss), refused),
            count(some, Verdict::claimsNoStart),
            count(some, Verdict::isFalseClaim),
            share(count(some, it -> it.disagreement().isEmpty()), some.size()));
  }

  private static long count(List<Verdict> some, Predicate<Verdict> test) {
    return some.stream().filter(test).count();
  }

  private static String share(long part, long whole) {
    return whole == 0 ? "0" : String.format(Locale.ROOT, "%d (%.1f%%)", part, 100.0 * part / whole);
  }

  /** Each kind of disagreement with the numbers of its models, and the smallest of them in full. */
  String details() {
    StringBuilder text = new StringBuilder();
    disagreements()
        .forEach(
            (kind, group) -> {
              Verdict smallest =
                  Collections.min(
                      group, Comparator.comparingInt(it -> it.specimen().java().length()));
              text.append(
                  "\n## %s\nModels %s\n%s"
                      .formatted(
                          kind,
                          group.stream()
                              .map(it -> it.specimen().number() + " on " + it.release())
                              .toList(),
                          smallest.describe()));
            });
    return text.toString();
  }
}
