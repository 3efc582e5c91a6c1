package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.Proxies;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.ProxyHarms;
import dev.jpalint.internal.rule.EntityRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import javax.lang.model.element.Modifier;

/** A proxy forwards each call to the loaded entity by overriding the method. */
@AutoService(Rule.class)
public final class FinalEntityMethod extends EntityRule {

  public FinalEntityMethod() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Entity entity, Findings findings) {
    JavaClass javaClass = entity.javaClass();
    if (!entity.isOrdinaryClass()
        || javaClass.is(Modifier.FINAL)
        || !Proxies.areEnabled(entity)
        || findings.platform().enhanced()) {
      return;
    }
    JavaClass layer = javaClass;
    do {
      for (Method method : layer.finalMethods()) {
        if (!method.is(Modifier.STATIC) && !method.is(Modifier.PRIVATE)) {
          check(entity, method, findings);
        }
      }
      layer = layer.parent();
    } while (layer != null && !layer.has(Jpa.ENTITY));
  }

  private static void check(Entity entity, Method method, Findings findings) {
    Change change = new Change.RemoveModifier(method, Modifier.FINAL);
    if (isAccessor(entity, method)) {
      findings.add(
          method,
          "is a final accessor",
          ProxyHarms.FINAL_ACCESSOR,
          new Fix("remove final", List.of(change), !Proxies.isLazyTarget(entity)));
    } else if (method.body() == null || method.readsFields()) {
      findings.add(
          method,
          "is final",
          ProxyHarms.FINAL_METHOD_READS_FIELDS,
          Fix.safe("remove final, or read the fields through their getters", change));
    }
  }

  /** For a field, Hibernate takes only a getter of the same class and type for its accessor. */
  private static boolean isAccessor(Entity entity, Method method) {
    Attribute attribute =
        method.isGetter() || method.isSetter() ? entity.attribute(method.propertyName()) : null;
    if (attribute == null) {
      return false;
    }
    Member member = attribute.member();
    return method.isSetter()
        || attribute.effectiveAccess() == Access.PROPERTY
        || (method.owner() == member.owner()
            && (method.type().is(member.type().name())
                || method.type().isSubtypeOf(member.type().name())));
  }
}
