package dev.jpalint.internal.rule.value;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.Findings;

/** Shared messages, harms and fixes for an annotation that does not fit its attribute. */
final class AnnotationMismatches {
  private AnnotationMismatches() {}

  /**
   * Returns the harm of putting an annotation that is meant for basic values on an association or
   * an embedded attribute.
   */
  static Harm onNonBasic(Attribute attribute) {
    return attribute.kind().isPlural()
        ? ValueHarms.BASIC_ANNOTATION_ON_COLLECTION
        : ValueHarms.BASIC_ANNOTATION_ON_TO_ONE_OR_EMBEDDED;
  }

  /**
   * The fix is safe, because removing an annotation that the provider refuses or ignores changes no
   * data.
   */
  static Fix remove(Attribute attribute, AnnotationName annotation) {
    return Fix.safe(
        "remove @" + annotation.simpleName(),
        new Change.RemoveAnnotation(attribute.member(), annotation));
  }

  /**
   * Reports that the annotation does not fit the type of the attribute, with a fix that removes it.
   */
  static void report(Attribute attribute, AnnotationName annotation, Harm harm, Findings findings) {
    findings
        .latentWhereIgnored()
        .add(attribute, fault(attribute, annotation), harm, remove(attribute, annotation));
  }

  static String fault(Attribute attribute, AnnotationName annotation) {
    return "has @" + annotation.simpleName() + ", which does not fit the type " + attribute.type();
  }
}
