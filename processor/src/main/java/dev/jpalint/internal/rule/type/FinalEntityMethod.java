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

/**
 * Reports a final method of an entity. A proxy has to override a method to forward its calls to the
 * loaded entity.
 */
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
    JavaClass current = javaClass;
    do {
      for (Method method : current.finalMethods()) {
        if (!method.is(Modifier.STATIC) && !method.is(Modifier.PRIVATE)) {
          check(entity, method, findings);
        }
      }
      current = current.parent();
    } while (current != null && !current.has(Jpa.ENTITY));
  }

  private static void check(Entity entity, Method method, Findings findings) {
    Change change = new Change.RemoveModifier(method, Modifier.FINAL);
    Attribute lazyWay = Proxies.lazyWayTo(entity);
    String cause = lazyWay == null ? "" : ", and " + lazyWay + " is lazy";
    if (isAccessor(entity, method)) {
      findings
          .latentIf(lazyWay == null)
          .add(
              method,
              "is a final accessor" + cause,
              ProxyHarms.FINAL_ACCESSOR,
              new Fix("remove final", List.of(change), lazyWay == null));
    } else if (method.body() == null || method.readsFields()) {
      findings
          .latentIf(lazyWay == null)
          .add(
              method,
              "is final" + cause,
              ProxyHarms.FINAL_METHOD_READS_FIELDS,
              Fix.safe("remove final, or read the fields through their getters", change));
    }
  }

  /**
   * Whether the method is the accessor of an attribute. Under field access, Hibernate counts a
   * getter only if it is declared in the same class as the field and returns the field's type.
   */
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
