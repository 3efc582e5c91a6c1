package dev.jpalint.internal.rule.id;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;

/** What the rules on ids share. */
final class Ids {
  static final String THROWS = "throws on the first persist";

  /** The effect of a fault that shows earlier or later, by the order in which entities are read. */
  static final String FAILS = "fails at start-up or on the first persist";

  private Ids() {}

  /** Reports on the member or, where a library declares that, on the entity that inherits it. */
  static void report(Attribute attribute, String fault, Harm harm, Fix fix, Findings findings) {
    if (attribute.member().owner().isChecked()) {
      findings.add(attribute, fault, harm, fix);
    } else {
      JavaClass owner = attribute.owner().javaClass();
      findings.add(
          owner, owner.name() + "." + attribute.path(), fault, harm, Fix.advice(fix.advice()));
    }
  }
}
