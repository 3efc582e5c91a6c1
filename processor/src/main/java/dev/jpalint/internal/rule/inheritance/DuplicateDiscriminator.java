package dev.jpalint.internal.rule.inheritance;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.Discriminators;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.InheritanceHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reports two entities of one hierarchy that have the same discriminator value. The provider has
 * only that value to tell which class a row belongs to.
 */
@AutoService(Rule.class)
public final class DuplicateDiscriminator extends EntityRule {
  public DuplicateDiscriminator() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected List<Entity> subjects(Model model) {
    return model.hierarchies();
  }

  @Override
  protected void check(Entity root, Findings findings) {
    if (!root.hasKnownInheritance() || root.inheritance() == Inheritance.TABLE_PER_CLASS) {
      return;
    }
    Map<String, Entity> byValue = new HashMap<>();
    for (Entity entity : root.withDescendants()) {
      String value = Discriminators.value(entity);
      Entity earlier = value == null ? null : byValue.putIfAbsent(value, entity);
      if (value != null && earlier != null) {
        boolean declaresValue = entity.has(Jpa.DISCRIMINATOR_VALUE);
        report(declaresValue ? entity : earlier, declaresValue ? earlier : entity, value, findings);
      }
    }
  }

  private static void report(Entity entity, Entity other, String value, Findings findings) {
    // Two default values are equal only if the entity names are equal, which is a different
    // mistake.
    if (entity.has(Jpa.DISCRIMINATOR_VALUE)) {
      findings.add(
          entity,
          "has the discriminator value " + Wording.quote(value) + ", as " + other + " does",
          harm(entity, other),
          Fix.advice("give it a @DiscriminatorValue of its own"));
    }
  }

  private static Harm harm(Entity entity, Entity other) {
    boolean bothHaveRows = !entity.isAbstract() && !other.isAbstract();
    Harm harm = bothHaveRows ? InheritanceHarms.SHARED_DISCRIMINATOR : Harm.NONE;
    if (entity.inheritance() == Inheritance.SINGLE_TABLE) {
      return harm.and(InheritanceHarms.SHARED_DISCRIMINATOR_IN_SINGLE_TABLE);
    }
    return bothHaveRows && entity.root().has(Jpa.DISCRIMINATOR_COLUMN)
        ? harm.and(InheritanceHarms.SHARED_DISCRIMINATOR_IN_JOINED)
        : harm;
  }
}
