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

/** The discriminator value is all that tells the provider which class a row has. */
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
        boolean declares = entity.has(Jpa.DISCRIMINATOR_VALUE);
        report(declares ? entity : earlier, declares ? earlier : entity, value, findings);
      }
    }
  }

  private static void report(Entity entity, Entity other, String value, Findings findings) {
    // Two default values are equal only where the entity names are, which is another mistake.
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
