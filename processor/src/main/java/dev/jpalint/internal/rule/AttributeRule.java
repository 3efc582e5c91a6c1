package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import java.util.List;

/** A rule that looks at each use of each attribute. */
public abstract non-sealed class AttributeRule extends Rule {
  protected AttributeRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  protected abstract void check(Attribute attribute, Findings findings);

  /** The attributes to check, for a rule that can leave most of them out. */
  protected List<Attribute> subjects(Model model) {
    return model.attributes();
  }

  @Override
  final void run(Model model, Findings findings) {
    for (Attribute attribute : subjects(model)) {
      try {
        check(attribute, findings);
      } catch (RuntimeException | StackOverflowError fault) {
        findings.fail(attribute.member().owner().qualifiedName(), fault);
      }
    }
  }
}
