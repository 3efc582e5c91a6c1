package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import java.util.List;

/** A rule that looks at each entity, mapped superclass and embeddable. */
public abstract non-sealed class TypeRule extends Rule {
  protected TypeRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  protected abstract void check(ManagedType type, Findings findings);

  /** The types to check, for a rule that can leave most of them out. */
  protected List<? extends ManagedType> subjects(Model model) {
    return model.types();
  }

  @Override
  final void run(Model model, Findings findings) {
    for (ManagedType type : subjects(model)) {
      try {
        check(type, findings);
      } catch (RuntimeException | StackOverflowError fault) {
        findings.fail(type.javaClass().qualifiedName(), fault);
      }
    }
  }
}
