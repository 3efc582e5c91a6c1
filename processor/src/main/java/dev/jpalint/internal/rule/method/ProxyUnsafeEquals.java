package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A proxy has a class of its own, and its fields stay empty even after it is loaded. */
@AutoService(Rule.class)
public final class ProxyUnsafeEquals extends EntityRule {
  private static final Harm UNEQUAL =
      Harm.onHibernate(
          "hands out proxies that are then unequal to the very entity that they stand for");

  public ProxyUnsafeEquals() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    Trace trace = canBeProxied(entity) ? ObjectMethods.trace(entity, "equals") : null;
    for (Touch touch : trace == null ? List.<Touch>of() : trace.touches()) {
      if (touch.action() == Touch.Action.COMPARE_CLASS && touch.isRoutine()) {
        findings.add(
            touch.method(),
            "compares getClass() of the other object",
            UNEQUAL,
            Fix.advice("test with instanceof, and read the other object through its getters"));
      } else if (touch.action() == Touch.Action.READ_OTHER && touch.isRoutine()) {
        findings.add(
            touch.method(),
            "reads the field " + touch.attribute().name() + " of the other object",
            UNEQUAL,
            Fix.advice(
                touch.method().generatedFrom() == null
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
