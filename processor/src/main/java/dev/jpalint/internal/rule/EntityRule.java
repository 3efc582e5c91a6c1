package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;

/** A rule that looks at each entity. */
public abstract class EntityRule extends TypeRule {
  protected EntityRule(Kind usualKind, Preset preset) {
    super(usualKind, preset);
  }

  protected abstract void check(Entity entity, Findings findings);

  @Override
  protected final void check(ManagedType type, Findings findings) {
    if (type instanceof Entity entity) {
      check(entity, findings);
    }
  }
}
