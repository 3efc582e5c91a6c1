package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.provider.TypeHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import javax.lang.model.element.Modifier;

/**
 * Reports a mapped superclass that is not abstract. It has no table, so an instance of the class
 * itself cannot be stored.
 */
@AutoService(Rule.class)
public final class ConcreteMappedSuperclass extends TypeRule {
  public ConcreteMappedSuperclass() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    if (type.role() == ManagedType.Role.MAPPED_SUPERCLASS
        && type.isOrdinaryClass()
        && !type.javaClass().is(Modifier.ABSTRACT)
        && type.embeddingAttributes().isEmpty()) {
      findings.add(
          type,
          "is a mapped superclass that can be instantiated",
          TypeHarms.CONCRETE_MAPPED_SUPERCLASS,
          Fix.advice("make it abstract"));
    }
  }
}
