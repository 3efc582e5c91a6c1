package dev.jpalint.internal.rule.column;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.PrimaryKey;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.provider.DuplicateWrite;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.text.Wording;

/**
 * Two mappings that write the same column. The first belongs to the same entity as the second, or
 * to an ancestor of that entity.
 */
final class ColumnClash {
  private final Column first;
  private final Column second;

  ColumnClash(Column first, Column second) {
    this.first = first;
    this.second = second;
  }

  private static boolean isId(Column column) {
    Attribute attribute = column.attribute();
    return attribute != null && attribute.isPartOfId();
  }

  /**
   * Returns the mapping that the user should change. That is the second one, unless only the second
   * is part of the id or has no attribute.
   */
  Column culprit() {
    return isIdOrImplicit(second) && !isIdOrImplicit(first) ? first : second;
  }

  Column other() {
    return culprit() == first ? second : first;
  }

  private static boolean isIdOrImplicit(Column column) {
    Attribute attribute = column.attribute();
    return attribute == null || attribute.isPartOfId() || attribute.has(Jpa.MAPS_ID);
  }

  /**
   * Returns the declaration to report. That is inside an embeddable only if both mappings belong to
   * the same embedded value.
   */
  Declaration site() {
    Attribute attribute = culprit().attribute();
    Attribute other = other().attribute();
    boolean haveSameParent =
        attribute != null && other != null && attribute.parent() == other.parent();
    return haveSameParent ? culprit().spec().site() : culprit().site();
  }

  Harm harm() {
    Harm harm = eitherHas(Column.Role.KEY_JOIN) ? Harm.NONE : duplicateWrite().onHibernate();
    return isWrittenByEclipseLink(first) && isWrittenByEclipseLink(second)
        ? harm.and(DuplicateWrite.onEclipseLink(isEmbedded(first) || isEmbedded(second)))
        : harm;
  }

  private DuplicateWrite duplicateWrite() {
    Entity entity = first.entity();
    boolean singleTable =
        entity.inheritance() == Inheritance.SINGLE_TABLE && !entity.subclasses().isEmpty();
    return new DuplicateWrite(
        SqlNames.unquoted(first.name()).equals(SqlNames.unquoted(second.name())),
        first.table() == second.table(),
        areCompared(),
        eitherHas(Column.Role.DISCRIMINATOR) && !singleTable,
        involvesCompositeId() || isReadOnlyId(first) || isReadOnlyId(second));
  }

  /** In a single table, Hibernate compares an entity's columns only with its direct parent's. */
  private boolean areCompared() {
    Entity entity = second.entity();
    return first.entity() == entity
        || first.entity() == entity.parent()
        || isIdOrImplicit(first)
        || first.table() != second.table();
  }

  /**
   * Whether one of the two columns belongs to an id with several {@code @Id} attributes or an
   * {@code @IdClass}.
   */
  private boolean involvesCompositeId() {
    PrimaryKey id = first.entity().id();
    return (isId(first) || isId(second)) && (id.single() == null || id.idClass() != null);
  }

  private static boolean isReadOnlyId(Column column) {
    return isId(column) && column.spec().isReadOnly();
  }

  private boolean eitherHas(Column.Role role) {
    return first.role() == role || second.role() == role;
  }

  private static boolean isWrittenByEclipseLink(Column column) {
    Column.Role role = column.role();
    return column.table().attribute() == null
        && (role == Column.Role.VALUE || role == Column.Role.JOIN || role == Column.Role.KEY_JOIN)
        && !column.spec().isReadOnly()
        && !SqlNames.isQuoted(column.name());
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
    if (attribute == null || isIdOrImplicit(culprit) || culprit.table().attribute() != null) {
      return Fix.advice("give one of the two columns another name");
    }
    Jpa annotation = culprit.annotation();
    String readOnly = "insertable = false, updatable = false to its " + annotation;
    if (annotation == Jpa.JOIN_COLUMN && attribute.kind().isToOne() && isId(other())) {
      return Fix.advice("add @MapsId so that the id takes its value from it, or add " + readOnly);
    }
    return Fix.advice("give it another column, or add " + readOnly);
  }
}
