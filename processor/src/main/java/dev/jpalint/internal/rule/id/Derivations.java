package dev.jpalint.internal.rule.id;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.rule.Findings;

/**
 * Checks that a {@code @MapsId} on a to-one can fill the entity's id, for {@link InvalidMapsId}.
 */
final class Derivations {
  private Derivations() {}

  static void check(Attribute attribute, Entity entity, Findings findings) {
    if (!entity.isRoot()) {
      checkInSubclass(attribute, entity, findings);
    } else if (entity.id().idClass() != null) {
      checkUnderIdClass(attribute, findings);
    } else if (isUnnamed(attribute)) {
      checkSecondMapsId(attribute, entity, findings);
    }
  }

  private static void checkInSubclass(Attribute attribute, Entity entity, Findings findings) {
    if (!entity.id().mapsIdAttributes().isEmpty() || entity.redeclares(attribute)) {
      return;
    }

    findings.add(
        attribute,
        "has @MapsId, but the id belongs to " + entity.root(),
        entity.inheritance() == Inheritance.TABLE_PER_CLASS
            ? IdHarms.MAPS_ID_IN_SUBCLASS_WITH_OWN_TABLE
            : IdHarms.MAPS_ID_IN_SUBCLASS,
        Fix.advice("move the association to " + entity.root() + ", or remove @MapsId"));
  }

  private static void checkUnderIdClass(Attribute attribute, Findings findings) {
    findings.add(
        attribute,
        "has @MapsId in an entity with an @IdClass",
        isUnnamed(attribute)
            ? IdHarms.MAPS_ID_BESIDE_ID_CLASS
            : IdHarms.NAMED_MAPS_ID_BESIDE_ID_CLASS,
        Fix.advice(
            "write @Id in place of @MapsId, and let the association replace the id that it fills, in the id class too"));
  }

  /**
   * Reports a second association that derives the whole id. Hibernate writes only one column, which
   * is enough only if both associations use that column.
   */
  private static void checkSecondMapsId(Attribute attribute, Entity entity, Findings findings) {
    for (Attribute other : entity.id().mapsIdAttributes()) {
      if (other == attribute) {
        return;
      }
      if (isUnnamed(other)
          && other.association() != null
          && other.association().mappedBy() == null
          && !mayShareColumn(attribute, other)) {
        findings.add(
            attribute,
            "derives the whole id, and so does " + other,
            IdHarms.TWO_MAPS_IDS_FOR_WHOLE_ID,
            Fix.advice("remove @MapsId from one of them"));
      }
    }
  }

  private static boolean mayShareColumn(Attribute one, Attribute other) {
    String name = one.annotations().text(Jpa.JOIN_COLUMN, "name");
    String otherName = other.annotations().text(Jpa.JOIN_COLUMN, "name");
    return name == null ? otherName != null : otherName == null || name.equalsIgnoreCase(otherName);
  }

  private static boolean isUnnamed(Attribute attribute) {
    return attribute.annotations().text(Jpa.MAPS_ID, "value") == null;
  }
}
