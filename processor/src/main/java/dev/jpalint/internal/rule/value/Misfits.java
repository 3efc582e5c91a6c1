package dev.jpalint.internal.rule.value;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;

/** How the rules report an annotation that does not belong on its attribute. */
final class Misfits {
  static final String IGNORED = "ignores the annotation";

  private Misfits() {}

  /** The effect of a mapping that the provider refuses once an entity makes use of it. */
  static String refusal(Attribute attribute) {
    return attribute.entity() == null ? "refuses any entity that uses it" : Harm.NO_START;
  }

  /** The harm of an annotation for basic values on an association or an embedded attribute. */
  static Harm onNonBasic(Attribute attribute) {
    Harm harm = Harm.onHibernate(IGNORED);
    return attribute.nature().isPlural() ? harm : harm.and(refusal(attribute), ECLIPSELINK);
  }

  /** Whether the provider's own type mapping is in charge of a value, or nothing is known of it. */
  static boolean isOpaque(Value value) {
    return value.storage() == Storage.CUSTOM || value.storage() == Storage.UNKNOWN;
  }

  /** Removing an annotation that is refused or ignored changes no data. */
  static Fix remove(Attribute attribute, Marker annotation) {
    return Fix.safe(
        "remove @" + annotation.simpleName(),
        new Change.RemoveAnnotation(attribute.member(), annotation));
  }

  /** Reports "has @X but is of type Y". */
  static void report(Attribute attribute, Marker annotation, Harm harm, Findings findings) {
    findings.add(attribute, fault(attribute, annotation), harm, remove(attribute, annotation));
  }

  static String fault(Attribute attribute, Marker annotation) {
    return "has @" + annotation.simpleName() + ", which does not fit the type " + attribute.type();
  }
}
