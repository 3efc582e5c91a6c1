package dev.jpalint.internal.rule;

import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;

/** A rule that looks at each entity, mapped superclass and embeddable. */
public abstract non-sealed class TypeRule extends Rule {
  protected TypeRule(Kind kind, Preset preset) {
    super(kind, preset);
  }

  protected abstract void check(ManagedType type, Findings findings);

  @Override
  final void run(Model model, Findings findings) {
    for (ManagedType type : model.types()) {
      try {
        check(type, findings);
      } catch (RuntimeException | StackOverflowError fault) {
        findings.fail(type.javaClass().qualifiedName(), fault);
      }
    }
  }
}
