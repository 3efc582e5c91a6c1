package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.Proxies;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ProxyHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import javax.lang.model.element.Modifier;

/**
 * Reports an entity whose no-arg constructor is neither public nor protected. A proxy is a
 * subclass, so it must be able to call that constructor.
 */
@AutoService(Rule.class)
public final class HiddenNoArgConstructor extends EntityRule {
  private static final Effect SPECIFICATION =
      Effect.fragile("the specification requires a public or protected one");

  public HiddenNoArgConstructor() {
    super(Kind.BROKEN, Preset.CORE);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    JavaClass javaClass = entity.javaClass();
    Method constructor = javaClass.noArgConstructor();
    if (constructor == null
        || !entity.isOrdinaryClass()
        || constructor.is(Modifier.PUBLIC)
        || constructor.is(Modifier.PROTECTED)) {
      return;
    }
    Fix fix = fix(constructor);
    if (!constructor.is(Modifier.PRIVATE)) {
      findings.add(
          constructor,
          entity.toString(),
          "has a package-private no-arg constructor",
          Harm.ifPortable(SPECIFICATION),
          fix);
    } else if (Proxies.areEnabled(entity)) {
      boolean isProxied =
          !javaClass.is(Modifier.FINAL)
              && !findings.platform().enhanced()
              && !Proxies.onlySubclassesAreProxied(entity);
      findings.add(
          constructor,
          entity.toString(),
          "has a private no-arg constructor",
          Harm.always(SPECIFICATION).and(isProxied ? ProxyHarms.PRIVATE_CONSTRUCTOR : Harm.NONE),
          fix);
    }
  }

  private static Fix fix(Method constructor) {
    JavaClass owner = constructor.owner();
    if (constructor.generatedFrom() == null) {
      return Fix.safe(
          "make the constructor protected",
          new Change.AddModifier(constructor, Modifier.PROTECTED));
    }
    return Fix.advice(
        owner.annotations().hasAny(Library.LOMBOK)
            ? "write @NoArgsConstructor(access = AccessLevel.PROTECTED)"
            : "make the class public, or add protected " + owner.name() + "() {}");
  }
}
