package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Names;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.Objects;

/** Hibernate replaces a mapped collection with its own, which fits only the standard interfaces. */
@AutoService(Rule.class)
public final class ConcreteCollectionType extends AttributeRule {
  public ConcreteCollectionType() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Container container = attribute.container();
    JavaType type = attribute.type();
    if (!attribute.nature().isPlural()
        || container == Container.NONE
        || container == Container.ARRAY
        || isStandard(type)
        || CollectionTypes.isCustom(attribute)) {
      return;
    }
    Harm harm =
        Harm.onHibernate(
                "throws on the first persist, as its own collection does not fit that type")
            .and(Harm.NO_START, HIBERNATE_5);
    if (Objects.requireNonNull(type.declaration()).form() == JavaClass.Form.INTERFACE) {
      harm = harm.and("throws when it loads the collection", ECLIPSELINK);
    } else if (type.is("java.util.HashMap")) {
      harm = harm.and(Harm.NO_START, ECLIPSELINK);
    }
    findings.add(
        attribute,
        "is declared as " + Names.simple(type.name()),
        harm,
        Fix.advice("declare it as " + standardInterface(type, container)));
  }

  private static boolean isStandard(JavaType type) {
    return switch (type.name()) {
      case "java.util.Collection",
          "java.util.List",
          "java.util.Set",
          "java.util.Map",
          "java.util.SortedSet",
          "java.util.SortedMap",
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
