package dev.jpalint.precision;

import java.util.Comparator;
import java.util.Set;

/**
 * The rule and the place of a finding. They identify it from run to run, whatever its wording.
 *
 * @param line the line, or 0 if the finding has none
 */
record Site(String repository, String rule, String file, int line) implements Comparable<Site> {
  /** These are listed here so that the figures of any jar leave the same rules out. */
  static final Set<String> CORE_RULES =
      Set.of(
          "FinalEntity",
          "HiddenNoArgConstructor",
          "MissingNoArgConstructor",
          "NaturalKeyId",
          "NullablePrimitiveColumn",
          "OrdinalEnum");

  private static final Comparator<Site> ORDER =
      Comparator.comparing(Site::repository)
          .thenComparing(Site::rule)
          .thenComparing(Site::file)
          .thenComparingInt(Site::line);

  boolean isCore() {
    return CORE_RULES.contains(rule);
  }

  @Override
  public int compareTo(Site other) {
    return ORDER.compare(this, other);
  }

  /** A row of the labels' file. */
  String row(String label) {
    return String.join("\t", repository, rule, label, file, String.valueOf(line));
  }
}
