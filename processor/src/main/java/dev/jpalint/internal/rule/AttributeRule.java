package dev.jpalint.internal.rule;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import java.util.List;

/** A rule that looks at each use of each attribute. */
public abstract non-sealed class AttributeRule extends Rule {
  protected AttributeRule(Kind kind, Preset preset) {
    super(kind, preset);
  }

  protected abstract void check(Attribute attribute, Findings findings);

  @Override
  final void run(Model model, Findings findings) {
    List<Attribute> attributes = model.attributes();
    for (int i = 0, count = attributes.size(); i < count; i++) {
      Attribute attribute = attributes.get(i);
      try {
        check(attribute, findings);
      } catch (RuntimeException | StackOverflowError fault) {
        findings.fail(attribute.member().owner().qualifiedName(), fault);
      }
    }
  }
}
