package dev.jpalint.internal.rule.method;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code toString}, {@code equals} and {@code hashCode} of each type, traced once. */
final class ObjectMethods {
  static final List<String> NAMES = List.of("toString", "hashCode", "equals");

  private final Model model;

  private final List<Map<ManagedType, @Nullable Trace>> tracesOfLinks =
      List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
  private final Map<String, Cycles> cycles = new HashMap<>();

  private ObjectMethods(Model model) {
    this.model = model;
  }

  static ObjectMethods of(Model model) {
    return model.view(ObjectMethods.class, ObjectMethods::new);
  }

  /** Null where the type keeps the method of {@code Object}, or its subclasses stand in for it. */
  static @Nullable Trace trace(ManagedType type, String name) {
    Method method = find(type, name);
    return method == null ? null : new Trace(Place.of(type), method);
  }

  /**
   * Like {@link #trace}; null also if the method leaves associations, collections and embedded
   * values alone.
   */
  @Nullable Trace traceOfLinks(Entity entity, String name) {
    Map<ManagedType, @Nullable Trace> byType = tracesOfLinks.get(NAMES.indexOf(name));
    if (!byType.containsKey(entity)) {
      byType.put(entity, mayUse(entity, name, false) ? trace(entity, name) : null);
    }
    return byType.get(entity);
  }

  /** Like {@link #trace}; null also if the method is written by hand and leaves the id alone. */
  static @Nullable Trace traceOfId(ManagedType type, String name) {
    return mayUse(type, name, true) ? trace(type, name) : null;
  }

  /** Most of these methods use only plain values, which the names in them show without a trace. */
  private static boolean mayUse(ManagedType type, String name, boolean ofId) {
    if (find(type, name) == null) {
      return false;
    }
    List<String> fields = new ArrayList<>();
    for (Attribute attribute : Place.of(type).members()) {
      if (ofId ? attribute.isId() : attribute.nature() != Nature.BASIC) {
        if (attribute.access() == Access.PROPERTY) {
          return true;
        }
        fields.add(attribute.name());
      }
    }
    return type.javaClass().mayUse(name, fields);
  }

  private static @Nullable Method find(ManagedType type, String name) {
    if (Place.isOnlyExtended(type)) {
      return null;
    }

    for (JavaClass layer = type.javaClass(); layer != null; layer = layer.parent()) {
      for (Method method : layer.methodsNamed(name)) {
        if (method.isObjectMethod()) {
          return method;
        }
      }
    }
    return null;
  }

  /** The cycles in which {@code toString} or {@code hashCode} calls itself. */
  Cycles cycles(String name) {
    Cycles found = cycles.get(name);
    if (found == null) {
      List<Link> links = new ArrayList<>();
      for (Entity entity : model.entities()) {
        addLinks(entity, name, links);
      }
      found = new Cycles(links);
      cycles.put(name, found);
    }
    return found;
  }

  private void addLinks(Entity entity, String name, List<Link> links) {
    Trace trace = traceOfLinks(entity, name);
    if (trace == null || trace.keepsState()) {
      return;
    }
    for (Touch touch : trace.touches()) {
      if (touch.name().equals(name) && touch.isRoutine() && touch.place().isAssociated()) {
        links.add(new Link(entity, touch.place().path(), siteOf(touch), true));
      }
    }
  }

  /** The method behind a touch or, if Lombok writes that method, the field that it includes. */
  static Declaration siteOf(Touch touch) {
    Method method = touch.method();
    Field field =
        method.generatedFrom() == null ? null : Place.fieldOf(touch.place().path().get(0));
    return field != null && field.owner() == method.owner() ? field : method;
  }

  /** How messages name the method at a site. */
  static String subject(Declaration site, String name) {
    return site.owner().name() + "." + name + "()";
  }

  /** How to keep an attribute out of the method at a site. */
  static Fix leaveOut(Attribute attribute, Declaration site, String name) {
    if (site instanceof Method method && method.generatedFrom() == null) {
      return Fix.advice(
          "leave "
              + attribute.name()
              + " out of "
              + (name.equals("toString") ? name : "equals and hashCode"));
    }
    String feature = name.equals("toString") ? "ToString" : "EqualsAndHashCode";
    if (!(site instanceof Field)
        || site.has(Library.LOMBOK.marker(feature + ".Include"))
        || namesMembers(site.owner(), feature)) {
      return Fix.advice("leave " + attribute.name() + " out of what @" + feature + " includes");
    }
    Change exclude =
        new Change.AddLibraryAnnotation(site, "lombok." + feature, feature + ".Exclude");
    return new Fix(
        "add @" + feature + ".Exclude to " + site.name(),
        List.of(exclude),
        name.equals("toString"));
  }

  /** Whether a Lombok annotation such as {@code ToString} says itself which members it takes. */
  static boolean namesMembers(JavaClass owner, String feature) {
    Annotation options = owner.annotations().get(Library.LOMBOK.marker(feature));
    return options != null
        && (options.has("of")
            || options.has("exclude")
            || options.flag("onlyExplicitlyIncluded", false));
  }

  /** Reports each cycle of a method. */
  void reportCycles(String name, Findings findings) {
    for (Cycles.Cycle cycle : cycles(name).all()) {
      Declaration site = cycle.link().site();
      Attribute last = cycle.link().last();
      Harm harm = Harm.always(cycle.qualify("it overflows the stack"));
      if (name.equals("hashCode") && last.isBag()) {
        harm =
            harm.andOnHibernate(
                cycle.qualify(
                    "hides that behind its own list, but on a new object it overflows the stack"));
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
