package dev.jpalint.internal.rule.id;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Generators;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;

/** A rule that looks at each use of a {@code @GeneratedValue}. */
abstract class GenerationRule extends ModelRule {
  GenerationRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  abstract void check(Generation generation, Findings findings);

  @Override
  protected final void check(Model model, Findings findings) {
    for (Generation generation : Generators.of(model).generations()) {
      check(generation, findings);
    }
  }

  /**
   * Returns a fix that sets the strategy. The fix is only advice if a generator would have to
   * change too.
   */
  static Fix switchTo(Strategy strategy, Generation generation, String adviceSuffix) {
    String advice = "write strategy = GenerationType." + strategy;
    return generation.name() == null && generation.local().isEmpty()
        ? Fix.unsafe(
            advice + adviceSuffix,
            new Change.SetElement(
                generation.attribute().member(),
                Jpa.GENERATED_VALUE,
                "strategy",
                new Change.Constant("GenerationType", strategy.name())))
        : Fix.advice(advice + " with a generator that fits it, or none" + adviceSuffix);
  }
}
