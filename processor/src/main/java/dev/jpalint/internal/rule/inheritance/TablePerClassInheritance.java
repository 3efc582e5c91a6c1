package dev.jpalint.internal.rule.inheritance;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.InheritanceHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/**
 * Reports the root of a {@code TABLE_PER_CLASS} hierarchy. Every query on the root has to read the
 * tables of all its subclasses.
 */
@AutoService(Rule.class)
public final class TablePerClassInheritance extends EntityRule {
  public TablePerClassInheritance() {
    super(Kind.PERFORMANCE, Preset.STRICT);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    if (entity.isRoot()
        && entity.has(Jpa.INHERITANCE)
        && entity.inheritance() == Inheritance.TABLE_PER_CLASS
        && entity.isComplete()) {
      findings.add(
          entity,
          "is the root of a TABLE_PER_CLASS hierarchy",
          InheritanceHarms.TABLE_PER_CLASS,
          Fix.advice(
              "use JOINED or SINGLE_TABLE, or make it a @MappedSuperclass if nothing queries or refers to it"));
    }
  }
}
