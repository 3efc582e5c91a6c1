package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.schema.Identifiers;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.Table;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The inverse end of an association must name the attribute that owns it. */
@AutoService(Rule.class)
public final class InvalidMappedBy extends AssociationRule {
  private static final Harm NO_START = Harm.onAll(Harm.NO_START);
  private static final Harm ECLIPSELINK_REFUSES = Harm.on(Harm.NO_START, ECLIPSELINK);

  public InvalidMappedBy() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "UnmappableAttribute");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    String mappedBy = association.mappedBy();
    Entity target = mappedBy == null ? null : association.target();
    if (mappedBy == null || target == null) {
      return;
    }
    Attribute named = association.owningSide();
    Association other = named == null ? null : named.association();
    if (attribute.isInCollection() && attribute.nature().isToOne()) {
      findings.add(
          attribute,
          "is an inverse end inside the elements of a collection",
          NO_START,
          Fix.advice(
              "remove mappedBy, or make " + attribute.member().owner().name() + " an entity"));
    } else if (named == null) {
      if (leadsNowhere(target, mappedBy)) {
        Harm harm =
            association.owningSideByAccessor() == null ? NO_START : Harm.onHibernate(Harm.NO_START);
        report(attribute, "which is no attribute of " + target, harm, findings);
      }
    } else if (named.isInCollection()) {
      report(
          attribute, "which lies inside a collection", Harm.onHibernate(Harm.NO_START), findings);
    } else if (other == null) {
      checkPlainAttribute(attribute, named, findings);
    } else if (other.mappedBy() != null) {
      checkInverseEnd(attribute, association, named, other, findings);
    } else if (leadsElsewhere(attribute, other)) {
      report(
          attribute,
          "which leads to " + other.target() + " and not to " + attribute.owner(),
          NO_START.and("silently matches the ids of two unrelated entities", HIBERNATE_5),
          findings);
    } else if (named.nature() != attribute.nature().opposite()) {
      report(
          attribute,
          "which is a " + other.marker(),
          mismatch(attribute.nature(), named.nature()),
          findings);
    }
  }

  private static boolean leadsNowhere(Entity target, String path) {
    Attribute first = target.attribute(Gap.firstStep(path));
    return (first != null && first.association() != null) || Gap.in(target, path) != null;
  }

  private static void checkPlainAttribute(Attribute attribute, Attribute named, Findings findings) {
    Storage storage = named.value().storage();
    // With any other storage it is a provider's own association, or one that lacks its annotation.
    if (storage != Storage.BASIC && storage != Storage.EMBEDDED && !storage.isEnum()) {
      return;
    }
    Harm harm = ECLIPSELINK_REFUSES;
    Entity owner = attribute.entity();
    boolean isTooWide =
        named.value().parts().size() > 1 && owner != null && !owner.id().isComposite();
    if (attribute.nature() == Nature.ONE_TO_ONE || (isTooWide && !named.nature().isPlural())) {
      harm = NO_START;
    } else if (attribute.nature() == Nature.MANY_TO_MANY || named.nature().isPlural()) {
      harm = harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7);
    }
    report(attribute, "which is no association", harm, findings);
  }

  private static void checkInverseEnd(
      Attribute attribute,
      Association association,
      Attribute named,
      Association other,
      Findings findings) {
    Attribute back = other.owningSide();
    if (back != attribute || named == attribute) {
      // Where the other end names nothing, the mistake is there.
      if (back != null) {
        report(
            attribute, "which is an inverse end itself", harmOfChain(attribute, named), findings);
      }
    } else if (shouldOwn(attribute, association, named, other)) {
      findings.add(
          attribute,
          "and " + named + " are mapped by each other, so neither owns the association",
          NO_START,
          Fix.unsafe(
              "remove mappedBy from the end that is to write the link",
              new Change.RemoveElement(attribute.member(), association.marker(), "mappedBy")));
    }
  }

  private static Harm harmOfChain(Attribute attribute, Attribute named) {
    Harm harm = Harm.always("only an owning end says how the link is stored");
    if (named == attribute) {
      return harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7, ECLIPSELINK);
    } else if (attribute.nature() == Nature.ONE_TO_MANY && named.nature().isToOne()) {
      return harm.andOnHibernate(Harm.NO_START);
    }
    return attribute.nature() == Nature.MANY_TO_MANY
        ? harm.and(Harm.NO_START, HIBERNATE_7)
        : harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7);
  }

  private static boolean shouldOwn(
      Attribute attribute, Association association, Attribute named, Association other) {
    return association.declaresJoin() == other.declaresJoin()
        ? BackReferences.comesFirst(attribute, named)
        : association.declaresJoin();
  }

  /** Hibernate accepts any entity of the owner's hierarchy, and any other on the same table. */
  private static boolean leadsElsewhere(Attribute attribute, Association other) {
    Entity owner = attribute.entity();
    Entity reached = other.target();
    if (owner == null
        || reached == null
        || owner.root() == reached.root()
        || owner.id().attributes().isEmpty()
        || !owner.isComplete()
        || !reached.isComplete()) {
      return false;
    }
    return Collections.disjoint(tables(owner), tables(reached));
  }

  private static Set<String> tables(Entity entity) {
    Set<String> names = new HashSet<>();
    for (Table table : Schema.of(entity.model()).tablesOf(entity)) {
      names.add(Identifiers.outline(Objects.requireNonNullElse(table.name(), "")));
    }
    return names;
  }

  private static Harm mismatch(Nature inverse, Nature owning) {
    if (inverse == Nature.ONE_TO_ONE) {
      return owning.isToOne() ? Harm.NONE : NO_START;
    } else if (inverse == Nature.MANY_TO_MANY) {
      return owning.isToOne() ? ECLIPSELINK_REFUSES : Harm.NONE;
    }
    return owning.isToOne()
        ? Harm.NONE
        : ECLIPSELINK_REFUSES.andOnHibernate("silently loads the wrong rows or none");
  }

  private static void report(Attribute attribute, String what, Harm harm, Findings findings) {
    Association association = Objects.requireNonNull(attribute.association());
    String mappedBy = Objects.requireNonNull(association.mappedBy());
    findings.add(
        attribute,
        "is mapped by " + Wording.quote(mappedBy) + ", " + what,
        harm,
        MappedByFix.of(attribute, association, mappedBy));
  }
}
