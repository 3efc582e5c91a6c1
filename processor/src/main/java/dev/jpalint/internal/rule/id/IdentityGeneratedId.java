package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.provider.GeneratorHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports an id that uses {@code IDENTITY} on a database that has sequences. The provider learns
 * the value only from the insert, so it cannot delay inserts and batch them.
 */
@AutoService(Rule.class)
public final class IdentityGeneratedId extends GenerationRule {
  public IdentityGeneratedId() {
    super(Kind.PERFORMANCE, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidGeneratedValue");
  }

  @Override
  void check(Generation generation, Findings findings) {
    if (findings.platform().database().hasSequences()
        && generation.uses(Strategy.IDENTITY)
        && generation.suppliesId()) {
      findings.add(
          generation.attribute(),
          "comes from an identity column",
          GeneratorHarms.IDENTITY_COLUMN,
          switchTo(Strategy.SEQUENCE, generation, ", and start it above the highest id in use"));
    }
  }
}
