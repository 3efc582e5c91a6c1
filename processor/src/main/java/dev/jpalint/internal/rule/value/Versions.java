package dev.jpalint.internal.rule.value;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.Findings;

/**
 * Checks that an entity has at most one {@code @Version}, and that the provider can increment its
 * type.
 */
final class Versions {
  private Versions() {}

  static void check(Attribute attribute, Findings findings) {
    if (attribute.parent() != null) {
      findings.add(
          attribute,
          "has @Version inside an embeddable",
          ValueHarms.VERSION_IN_EMBEDDABLE,
          Fix.advice("move it to the entity or to a mapped superclass"));
      return;
    }
    Harm harm =
        switch (attribute.type().boxedName()) {
          case "java.lang.Short",
              "java.lang.Integer",
              "java.lang.Long",
              "java.sql.Timestamp",
              "java.time.Instant",
              "java.time.LocalDateTime" ->
              Harm.NONE;
          case "java.lang.Byte",
              "byte[]",
              "java.util.Date",
              "java.util.Calendar",
              "java.util.GregorianCalendar",
              "java.time.OffsetDateTime",
              "java.time.ZonedDateTime" ->
              ValueHarms.VERSION_OF_UNPORTABLE_TYPE;
          default ->
              attribute.value().storage() == Storage.CONVERTED
                  ? Harm.NONE
                  : ValueHarms.VERSION_OF_UNFIT_TYPE;
        };
    if (harm != Harm.NONE) {
      findings.add(
          attribute,
          AnnotationMismatches.fault(attribute, Jpa.VERSION),
          harm,
          Fix.advice("make it a long"));
    }
    checkOnlyOne(attribute, findings);
  }

  private static void checkOnlyOne(Attribute attribute, Findings findings) {
    for (Attribute other : attribute.owner().attributes()) {
      if (other == attribute) {
        return;
      }
      if (other.isVersion()) {
        findings.add(
            attribute,
            "is a second @Version beside " + other,
            ValueHarms.SECOND_VERSION,
            Fix.unsafe(
                "remove @Version from one",
                new Change.RemoveAnnotation(attribute.member(), Jpa.VERSION)));
      }
    }
  }
}
