package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Model;

/** A rule that compares types with each other, or reads the settings. */
public abstract non-sealed class ModelRule extends Rule {
  protected ModelRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  protected abstract void check(Model model, Findings findings);

  @Override
  final void run(Model model, Findings findings) {
    try {
      check(model, findings);
    } catch (RuntimeException | StackOverflowError fault) {
      findings.fail("the model as a whole", fault);
    }
  }
}
