package dev.jpalint.internal.rule.type;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.code.Markers;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.TypeRule;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A lifecycle callback is found by its annotation and called with a fixed signature. */
@AutoService(Rule.class)
public final class InvalidCallback extends TypeRule {

  private static final List<Jpa> EVENTS =
      List.of(
          Jpa.PRE_PERSIST,
          Jpa.POST_PERSIST,
          Jpa.PRE_UPDATE,
          Jpa.POST_UPDATE,
          Jpa.PRE_REMOVE,
          Jpa.POST_REMOVE,
          Jpa.POST_LOAD);
  private static final Markers CALLBACKS = Markers.of(EVENTS.toArray(new Marker[0]));

  public InvalidCallback() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(ManagedType type, Findings findings) {
    String refusal = type.isUsed() ? Harm.NO_START : "refuses every entity that uses it";
    if (type.role() == ManagedType.Role.EMBEDDABLE) {
      if (!findings.platform().includes(ECLIPSELINK) && takesCallbacks(type)) {
        checkClass(type.javaClass(), null, refusal, findings);
      }
      return;
    }
    checkClass(type.javaClass(), null, refusal, findings);
    Annotation listeners = type.annotations().get(Jpa.ENTITY_LISTENERS);
    for (JavaType listener :
        listeners == null ? List.<JavaType>of() : listeners.list("value", JavaType.class)) {
      JavaClass listenerClass = listener.declaration();
      if (listenerClass != null) {
        checkClass(listenerClass, type, refusal, findings);
      }
    }
  }

  /**
   * Hibernate alone looks for them in an embeddable, if an entity holds it as a plain attribute.
   */
  private static boolean takesCallbacks(ManagedType embeddable) {
    for (Attribute use : embeddable.uses()) {
      if (use.parent() == null && !use.isId() && !use.nature().isPlural()) {
        return true;
      }
    }
    return embeddable.uses().isEmpty();
  }

  /** Checks a managed type's own callbacks or, if a target is given, those of its listener. */
  private static void checkClass(
      JavaClass javaClass, @Nullable ManagedType target, String refusal, Findings findings) {
    Map<Jpa, Method> byEvent = new EnumMap<>(Jpa.class);
    for (Method method : javaClass.annotatedMethods()) {
      if (!method.annotations().hasAny(CALLBACKS)) {
        continue;
      }
      checkParameters(method, target, refusal, findings);
      checkModifiers(method, refusal, findings);
      for (Jpa event : EVENTS) {
        Method first = method.has(event) ? byEvent.putIfAbsent(event, method) : null;
        if (first != null) {

          findings.add(
              method,
              "is a second " + event + " method beside " + first.name() + "()",
              Harm.onAll(refusal),
              Fix.advice(
                  "remove " + event + " here, and call this method from " + first.name() + "()"));
        }
      }
    }
  }

  private static void checkParameters(
      Method method, @Nullable ManagedType target, String refusal, Findings findings) {
    List<JavaType> parameters = method.parameters();
    if (target == null && !parameters.isEmpty()) {
      findings.add(
          method,
          "is a callback with a parameter",
          Harm.onAll(refusal),
          Fix.advice(
              "remove the parameter and use this; only the methods of a listener class take the entity"));
    } else if (target != null && parameters.size() != 1) {
      findings.add(
          method,
          "is a listener's callback with " + parameters.size() + " parameters",
          Harm.onAll(refusal),
          Fix.advice("give it one parameter, for the entity"));
    } else if (target instanceof Entity entity && !canTake(parameters.get(0), entity)) {
      findings.add(
          method,
          "listens to " + entity + " but takes a " + parameters.get(0),
          Harm.onHibernate("throws when the event occurs").and(Harm.NO_START, ECLIPSELINK),
          Fix.advice("declare the parameter as " + entity + " or as a supertype of it"));
    }
  }

  private static boolean canTake(JavaType parameter, Entity entity) {
    JavaType given = JavaType.of(entity.javaClass());
    return !parameter.isKnown()
        || parameter.is("java.lang.Object")
        || given.isSubtypeOf(parameter.name())
        || !given.hasKnownSupertypes()
        || entity.javaClass().is(Modifier.ABSTRACT);
  }

  private static void checkModifiers(Method method, String refusal, Findings findings) {
    if (!method.type().is("void")) {
      findings.add(
          method,
          "is a callback that returns a value",
          Harm.onHibernate(refusal),
          Fix.advice("make it void"));
    }
    for (Modifier modifier : List.of(Modifier.STATIC, Modifier.FINAL)) {
      if (method.is(modifier)) {
        String advice = "remove " + modifier;
        findings.add(
            method,
            "is a " + modifier + " callback",
            Harm.on(refusal, ECLIPSELINK),
            modifier == Modifier.FINAL
                ? Fix.safe(advice, new Change.RemoveModifier(method, modifier))
                : Fix.advice(advice));
      }
    }
  }
}
