package dev.jpalint.internal.rule.inheritance;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.provider.InheritanceHarms;
import dev.jpalint.internal.rule.Findings;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/**
 * Checks that a subclass does not map or override attributes that only a parent entity may map, for
 * {@link InvalidSubclassMapping}.
 */
final class InheritedAttributes {
  private InheritedAttributes() {}

  static void check(Entity entity, Findings findings) {
    checkOverrides(entity, findings);
    checkMisplacedIds(entity, findings);
    for (Attribute attribute : entity.attributes()) {
      // If the root has no id at all, MissingId reports that as the cause.
      if (attribute.isId() && !entity.id().attributes().isEmpty()) {
        checkId(attribute, entity, findings);
      } else if (attribute.isVersion() && !entity.redeclares(attribute)) {
        reportBelowRoot(attribute, "a version", entity, findings);
      } else if (attribute.has(Hibernate.NATURAL_ID) && !entity.redeclares(attribute)) {
        reportBelowRoot(attribute, "a natural id", entity, findings);
      }
    }
  }

  /**
   * Reports an {@code @Id} on a field if the root uses property access, and on a getter if it uses
   * field access. Hibernate takes such a member for an id too.
   */
  private static void checkMisplacedIds(Entity entity, Findings findings) {
    for (Member member : entity.javaClass().annotatedMembers()) {
      if (member.has(Jpa.ID) && isMisplacedId(member, entity)) {
        findings.add(
            member,
            "is a second id below the root " + entity.root(),
            mapsCollection(member) ? IdHarms.COLLECTION_AMONG_IDS : InheritanceHarms.ID_BELOW_ROOT,
            Fix.advice("remove @Id from it"));
      }
    }
  }

  private static boolean mapsCollection(Member member) {
    return member.has(Jpa.ONE_TO_MANY)
        || member.has(Jpa.MANY_TO_MANY)
        || member.has(Jpa.ELEMENT_COLLECTION);
  }

  private static boolean isMisplacedId(Member member, Entity entity) {
    Attribute named = entity.attribute(member.propertyName());
    return (named == null || (named.owner() == entity && !named.isId()))
        && !entity.id().attributes().isEmpty()
        && !entity.has(Jpa.ACCESS)
        && !member.has(Jpa.TRANSIENT)
        && (member instanceof Method method ? method.isGetter() : !member.is(Modifier.TRANSIENT))
        && !member.is(Modifier.STATIC);
  }

  private static void checkId(Attribute id, Entity entity, Findings findings) {
    if (!entity.redeclares(id)) {
      findings.add(
          id,
          "is a second id below the root " + entity.root(),
          id.kind().isPlural() ? IdHarms.COLLECTION_AMONG_IDS : InheritanceHarms.ID_BELOW_ROOT,
          Fix.advice("remove " + id.name() + ", or map it as a plain attribute"));
    } else if (id.access() == Access.FIELD) {
      findings.add(
          id,
          "declares the id of " + entity.root() + " again",
          InheritanceHarms.ID_DECLARED_AGAIN,
          Fix.advice("remove the field and use the inherited one"));
    }
  }

  private static void reportBelowRoot(
      Attribute attribute, String description, Entity entity, Findings findings) {
    findings.add(
        attribute,
        "is " + description + " below the root " + entity.root(),
        InheritanceHarms.VERSION_OR_NATURAL_ID_BELOW_ROOT,
        Fix.advice("declare it on " + entity.root() + " alone"));
  }

  private static void checkOverrides(Entity entity, Findings findings) {
    Entity parent = Objects.requireNonNull(entity.parent());
    for (Annotation override : entity.annotations()) {
      boolean overrides =
          override.is(Jpa.ATTRIBUTE_OVERRIDE) || override.is(Jpa.ASSOCIATION_OVERRIDE);
      Attribute inherited = overrides ? parent.attribute(override.text("name", "")) : null;
      if (inherited != null) {
        findings.add(
            entity,
            "has an "
                + override
                + " for "
                + inherited.path()
                + ", which the entity "
                + inherited.owner()
                + " has mapped already",
            InheritanceHarms.OVERRIDE_OF_PARENT_ENTITY,
            Fix.advice(
                "remove it and map the column in "
                    + inherited.owner()
                    + ", or make that a @MappedSuperclass"));
      }
    }
  }
}
