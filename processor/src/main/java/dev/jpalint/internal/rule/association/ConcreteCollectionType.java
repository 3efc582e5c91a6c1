package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Names;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;

/** Hibernate replaces a mapped collection with its own, which fits only the standard interfaces. */
@AutoService(Rule.class)
public final class ConcreteCollectionType extends AttributeRule {
  private static final String LOAD_FAILS = "throws when it loads the collection";

  public ConcreteCollectionType() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().collections();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Container container = attribute.container();
    JavaType type = attribute.type();
    if (container == Container.NONE
        || container == Container.ARRAY
        || isStandard(type)
        || CollectionTypes.isCustom(attribute)) {
      return;
    }
    if (type.is("java.util.SortedSet") || type.is("java.util.SortedMap")) {
      checkSorted(attribute, findings);
      return;
    }
    Harm harm =
        Harm.onHibernate(
                "throws on the first persist, as its own collection does not fit that type")
            .and(Harm.NO_START, HIBERNATE_5);
    if (Objects.requireNonNull(type.declaration()).form() == JavaClass.Form.INTERFACE) {
      harm = harm.and(LOAD_FAILS, ECLIPSELINK);
    } else if (type.is("java.util.HashMap")) {
      harm = harm.and(Harm.NO_START, ECLIPSELINK);
    }
    findings.add(
        attribute,
        "is declared as " + Names.simple(type.name()),
        harm,
        Fix.advice("declare it as " + standardInterface(type, container)));
  }

  /** Only Hibernate has sorted collections, and its versions differ on how to give the order. */
  private static void checkSorted(Attribute attribute, Findings findings) {
    boolean isMap = attribute.container() == Container.MAP;
    Harm harm = Harm.on(isMap ? Harm.NO_START : LOAD_FAILS, ECLIPSELINK);
    String advice = "declare it as " + (isMap ? "Map" : "Set");
    if (attribute.has(Jpa.ORDER_BY)) {
      harm = harm.and(Harm.NO_START + ", as it also has @OrderBy", HIBERNATE_6, HIBERNATE_7);
    } else if (!attribute.annotations().hasAny(Library.HIBERNATE)) {
      harm = harm.and(Harm.NO_START + ", as nothing says how to sort it", HIBERNATE_5);
      advice = findings.platform().includes(ECLIPSELINK) ? advice : "add Hibernate's @SortNatural";
    }
    findings.add(
        attribute,
        "is declared as " + Names.simple(attribute.type().name()),
        harm,
        Fix.advice(advice));
  }

  private static boolean isStandard(JavaType type) {
    return switch (type.name()) {
      case "java.util.Collection",
          "java.util.List",
          "java.util.Set",
          "java.util.Map",
          "java.util.SequencedCollection" ->
          true;
      default -> false;
    };
  }

  private static String standardInterface(JavaType type, Container container) {
    return switch (container) {
      case SET -> type.isSubtypeOf("java.util.SortedSet") ? "SortedSet" : "Set";
      case MAP -> type.isSubtypeOf("java.util.SortedMap") ? "SortedMap" : "Map";
      case LIST -> "List";
      default -> "Collection";
    };
  }
}
