package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import javax.lang.model.element.Modifier;

/** Hibernate loads lazily through a subclass, which a final or sealed entity does not allow. */
@AutoService(Rule.class)
public final class FinalEntity extends EntityRule {
  private static final Harm NOT_PORTABLE =
      Harm.always(
          "the specification forbids that, as providers may subclass an entity to load it lazily");
  private static final Harm EAGER =
      NOT_PORTABLE.andOnHibernate(
          "cannot proxy it, and silently loads it eagerly through lazy associations and getReference");
  private static final String REFUSED = Harm.NO_START + ", as its proxy is no permitted subclass";

  public FinalEntity() {
    super(Kind.PERFORMANCE, Preset.CORE);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    JavaClass javaClass = entity.javaClass();
    if (!entity.isOrdinaryClass() || !Proxies.areWanted(entity)) {
      return;
    }
    if (javaClass.is(Modifier.SEALED)) {
      findings.add(
          entity,
          "is sealed",
          Proxies.areLeftToSubclasses(entity)
              ? Harm.on(REFUSED, Provider.HIBERNATE_6)
              : NOT_PORTABLE.andOnHibernate(REFUSED),
          Fix.advice("remove sealed and permits, and final or non-sealed from its subclasses"));
    } else if (javaClass.is(Modifier.FINAL)) {
      findings.add(
          entity, "is final", findings.platform().enhanced() ? NOT_PORTABLE : EAGER, fix(entity));
    }
  }

  private static Fix fix(Entity entity) {
    JavaClass javaClass = entity.javaClass();
    if (javaClass.has(Library.LOMBOK.marker("Value"))) {
      return Fix.advice("replace Lombok's @Value, which makes the class final, with @Getter");
    }
    JavaClass parent = javaClass.parent();
    if (parent != null && parent.is(Modifier.SEALED)) {
      return Fix.advice("replace final with non-sealed");
    }
    return Proxies.enable(
        entity, "remove final", new Change.RemoveModifier(javaClass, Modifier.FINAL));
  }
}
