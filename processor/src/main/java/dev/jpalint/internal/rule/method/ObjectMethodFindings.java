package dev.jpalint.internal.rule.method;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.model.method.Cycles;
import dev.jpalint.internal.model.method.ObjectMethods;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.MethodHarms;
import dev.jpalint.internal.rule.Findings;
import java.util.List;
import java.util.Objects;

/**
 * The messages and fixes that the rules on {@code toString}, {@code equals} and {@code hashCode}
 * share.
 */
final class ObjectMethodFindings {
  private ObjectMethodFindings() {}

  /** Returns the name that messages use for the method, such as {@code Order.toString()}. */
  static String subject(Declaration site, String name) {
    return site.owner().name() + "." + name + "()";
  }

  /** Returns a fix that keeps the attribute out of the named method. */
  static Fix leaveOut(Attribute attribute, Declaration site, String name) {
    if (site instanceof Method method && method.generatedFrom() == null) {
      return Fix.advice(
          "leave "
              + attribute.name()
              + " out of "
              + (name.equals("toString") ? name : "equals and hashCode"));
    }
    String lombokAnnotation = name.equals("toString") ? "ToString" : "EqualsAndHashCode";
    if (!(site instanceof Field)
        || site.has(Library.LOMBOK.annotation(lombokAnnotation + ".Include"))
        || ObjectMethods.lombokSelectsMembers(site.owner(), lombokAnnotation)) {
      return Fix.advice(
          "leave " + attribute.name() + " out of what @" + lombokAnnotation + " includes");
    }
    Change exclude =
        new Change.AddLibraryAnnotation(
            site, "lombok." + lombokAnnotation, lombokAnnotation + ".Exclude");
    return new Fix(
        "add @" + lombokAnnotation + ".Exclude to " + site.name(),
        List.of(exclude),
        name.equals("toString"));
  }

  /** Reports each cycle of associations through which the named method calls itself. */
  static void reportCycles(Model model, String name, Findings findings) {
    for (Cycles.Cycle cycle : ObjectMethods.of(model).cycles(name).all()) {
      Declaration site = cycle.link().site();
      Attribute last = cycle.link().last();
      Harm harm = Harm.always(Effect.throwsLater("it overflows the stack" + cycle.condition()));
      if (name.equals("hashCode") && last.isBag()) {
        harm = harm.and(MethodHarms.hashCycleThroughBag(cycle.condition()));
      } else if (name.equals("hashCode")
          && cycle.isCertain()
          && Objects.requireNonNull(last.association()).hasSetAtEitherEnd()) {
        harm = MethodHarms.HASH_CYCLE_THROUGH_SET;
      }
      findings.add(
          site,
          subject(site, name),
          "calls itself through " + cycle.path(),
          harm,
          leaveOut(last, site, name));
    }
  }
}
