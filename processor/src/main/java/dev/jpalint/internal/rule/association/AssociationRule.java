package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import java.util.List;
import java.util.Objects;

/** A rule that looks at each end of each association. */
abstract class AssociationRule extends AttributeRule {
  AssociationRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  abstract void check(Attribute attribute, Association association, Findings findings);

  @Override
  protected final List<Attribute> subjects(Model model) {
    return model.index().associations();
  }

  @Override
  protected final void check(Attribute attribute, Findings findings) {
    check(attribute, Objects.requireNonNull(attribute.association()), findings);
  }
}
