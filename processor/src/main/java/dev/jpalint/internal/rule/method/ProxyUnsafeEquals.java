package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.method.AttributeUse;
import dev.jpalint.internal.model.method.MethodEffects;
import dev.jpalint.internal.model.method.ObjectMethods;
import dev.jpalint.internal.provider.MethodHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Reports an {@code equals} that compares {@code getClass()} or reads the other object's fields
 * directly. A proxy has a different class, and its fields stay empty even after it is loaded.
 */
@AutoService(Rule.class)
public final class ProxyUnsafeEquals extends EntityRule {
  public ProxyUnsafeEquals() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    MethodEffects effects = canBeProxied(entity) ? ObjectMethods.effectsOf(entity, "equals") : null;
    for (AttributeUse use : effects == null ? List.<AttributeUse>of() : effects.uses()) {
      if (use.action() == AttributeUse.Action.COMPARE_CLASS && use.isUnguarded()) {
        findings.add(
            use.method(),
            "compares getClass() of the other object",
            MethodHarms.PROXY_IS_UNEQUAL,
            Fix.advice("test with instanceof, and read the other object through its getters"));
      } else if (use.action() == AttributeUse.Action.READ_OTHER && use.isUnguarded()) {
        findings.add(
            use.method(),
            "reads the field " + use.attribute().name() + " of the other object",
            MethodHarms.PROXY_IS_UNEQUAL,
            Fix.advice(
                use.method().generatedFrom() == null
                    ? "read the other object through its getters"
                    : "add @Getter and leave doNotUseGetters off, so that Lombok calls getters"));
      }
    }
  }

  private static boolean canBeProxied(Entity entity) {
    return !entity.javaClass().is(Modifier.FINAL)
        && !entity.has(Hibernate.PROXY)
        && !entity.model().platform().enhanced();
  }
}
