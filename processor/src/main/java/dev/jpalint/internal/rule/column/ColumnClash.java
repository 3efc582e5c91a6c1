package dev.jpalint.internal.rule.column;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Identifier;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Markers;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Identifiers;
import dev.jpalint.internal.rule.Harm;

/**
 * Two mappings that write one column, the first of which belongs to the same entity or a parent.
 */
final class ColumnClash {
  private static final String NO_INSERT = "cannot insert the row";

  private static final Markers WRITTEN_BY_DATABASE =
      Markers.of(
          Hibernate.GENERATED,
          Hibernate.GENERATED_COLUMN,
          Library.ECLIPSELINK.marker("ReturnInsert"));

  private final Column first;
  private final Column second;

  ColumnClash(Column first, Column second) {
    this.first = first;
    this.second = second;
  }

  static boolean isWritten(Column column) {
    Attribute attribute = column.attribute();
    return switch (column.role()) {
      case SHARED -> false;
      case BACK_REFERENCE -> !column.spec().isNullable() && column.spec().isInsertable();
      default ->
          attribute == null
              || isBasicId(column)
              || !(column.spec().isReadOnly()
                  || attribute.annotations().hasAny(WRITTEN_BY_DATABASE));
    };
  }

  /** Hibernate writes an id even if its column is said to be read-only. */
  private static boolean isBasicId(Column column) {
    return column.role() == Column.Role.VALUE && isId(column);
  }

  private static boolean isId(Column column) {
    Attribute attribute = column.attribute();
    return attribute != null && attribute.isPartOfId();
  }

  /** The mapping to change: the one that is no key, and else the later one. */
  Column culprit() {
    return isFixed(second) && !isFixed(first) ? first : second;
  }

  Column other() {
    return culprit() == first ? second : first;
  }

  private static boolean isFixed(Column column) {
    Attribute attribute = column.attribute();
    return attribute == null || attribute.isPartOfId() || attribute.has(Jpa.MAPS_ID);
  }

  /** Where to report: an embeddable is at fault only if it clashes with itself. */
  Declaration site() {
    Attribute attribute = culprit().attribute();
    Attribute other = other().attribute();
    boolean within = attribute != null && other != null && attribute.parent() == other.parent();
    return within ? culprit().spec().site() : culprit().site();
  }

  Harm harm() {
    Harm harm = Harm.NONE;
    if (!has(Column.Role.KEY_JOIN)) {
      boolean sameSpelling =
          Identifiers.unquoted(first.name()).equals(Identifiers.unquoted(second.name()));
      harm =
          harm.and(effect(sameSpelling && isSeenByHibernate5()), HIBERNATE_5)
              .and(effect(sameSpelling && isSeenByHibernate6()), HIBERNATE_6)
              .and(effect(isSeenByHibernate6() && first.table() == second.table()), HIBERNATE_7);
    }
    if (!isWrittenByEclipseLink(first) || !isWrittenByEclipseLink(second)) {
      return harm;
    }
    return harm.and(effect(!isEmbedded(first) && !isEmbedded(second)), ECLIPSELINK);
  }

  private static String effect(boolean seenAtStart) {
    return seenAtStart ? Harm.NO_START : NO_INSERT;
  }

  /** In a single table, Hibernate compares an entity's columns only with its direct parent's. */
  private boolean areCompared() {
    Entity entity = second.entity();
    return first.entity() == entity
        || first.entity() == entity.parent()
        || isFixed(first)
        || first.table() != second.table();
  }

  private boolean isSeenByHibernate5() {
    Entity entity = first.entity();
    boolean singleTable =
        entity.inheritance() == Inheritance.SINGLE_TABLE && !entity.subclasses().isEmpty();
    return areCompared() && (singleTable || !has(Column.Role.DISCRIMINATOR));
  }

  private boolean isSeenByHibernate6() {
    return areCompared() && !hasLooseId() && !isReadOnlyId(first) && !isReadOnlyId(second);
  }

  /** Whether one of the two is among several attributes under {@code @Id}. */
  private boolean hasLooseId() {
    Identifier id = first.entity().id();
    return (isId(first) || isId(second)) && (id.single() == null || id.idClass() != null);
  }

  private static boolean isReadOnlyId(Column column) {
    return isId(column) && column.spec().isReadOnly();
  }

  private boolean has(Column.Role role) {
    return first.role() == role || second.role() == role;
  }

  private static boolean isWrittenByEclipseLink(Column column) {
    Column.Role role = column.role();
    return column.table().attribute() == null
        && (role == Column.Role.VALUE || role == Column.Role.JOIN || role == Column.Role.KEY_JOIN)
        && !column.spec().isReadOnly()
        && !Identifiers.isQuoted(column.name());
  }

  private static boolean isEmbedded(Column column) {
    Attribute attribute = column.attribute();
    return attribute != null && attribute.parent() != null;
  }

  Fix fix() {
    Column culprit = culprit();
    Attribute attribute = culprit.attribute();
    if (attribute != null && attribute.parent() != null && !site().equals(attribute.member())) {
      String override =
          attribute.association() == null ? "@AttributeOverride" : "@AssociationOverride";
      String path = attribute.path().substring(attribute.path().indexOf('.') + 1);
      return Fix.advice(
          "give it another column with " + override + "(name = " + Wording.quote(path) + ", ...)");
    }
    if (attribute == null || isFixed(culprit) || culprit.table().attribute() != null) {
      return Fix.advice("give one of the two columns another name");
    }
    Jpa annotation = culprit.annotation();
    String readOnly = "insertable = false, updatable = false to its " + annotation;
    if (annotation == Jpa.JOIN_COLUMN && attribute.nature().isToOne() && isId(other())) {
      return Fix.advice("add @MapsId so that the id takes its value from it, or add " + readOnly);
    }
    return Fix.advice("give it another column, or add " + readOnly);
  }
}
