package dev.jpalint.internal.rule.value;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.Findings;

/** How the rules report an annotation that does not belong on its attribute. */
final class AnnotationMismatches {

  private AnnotationMismatches() {}

  /** The harm of an annotation for basic values on an association or an embedded attribute. */
  static Harm onNonBasic(Attribute attribute) {
    return attribute.kind().isPlural()
        ? ValueHarms.BASIC_ANNOTATION_ON_COLLECTION
        : ValueHarms.BASIC_ANNOTATION_ON_TO_ONE_OR_EMBEDDED;
  }

  /** Removing an annotation that is refused or ignored changes no data. */
  static Fix remove(Attribute attribute, AnnotationName annotation) {
    return Fix.safe(
        "remove @" + annotation.simpleName(),
        new Change.RemoveAnnotation(attribute.member(), annotation));
  }

  /** Reports "has @X but is of type Y". */
  static void report(Attribute attribute, AnnotationName annotation, Harm harm, Findings findings) {
    findings.add(attribute, fault(attribute, annotation), harm, remove(attribute, annotation));
  }

  static String fault(Attribute attribute, AnnotationName annotation) {
    return "has @" + annotation.simpleName() + ", which does not fit the type " + attribute.type();
  }
}
