package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.path.OrderClause;
import dev.jpalint.internal.model.schema.ColumnOwners;
import java.util.List;

/** What the mapping says about a foreign key and the id that it refers to. */
public final class ForeignKeys {
  private ForeignKeys() {}

  /**
   * Whether the association's foreign key is the primary key or has a declared unique constraint.
   */
  public static boolean isUnique(Attribute attribute, Association association) {
    for (ColumnSpec column : association.joinColumns()) {
      if (column.isUnique()) {
        return true;
      }
    }
    for (Entity entity = attribute.entity(); entity != null; entity = entity.parent()) {
      for (Annotation table : entity.annotations()) {
        if (hasUniqueKey(table, attribute)) {
          return true;
        }
      }
    }
    return association.sharesPrimaryKey();
  }

  private static boolean hasUniqueKey(Annotation table, Attribute attribute) {
    for (Annotation constraint : table.list("uniqueConstraints", Annotation.class)) {
      if (allBelongTo(attribute, constraint.list("columnNames", String.class))) {
        return true;
      }
    }
    for (Annotation index : table.list("indexes", Annotation.class)) {
      if (index.flag("unique", false)
          && allBelongTo(attribute, OrderClause.paths(index.text("columnList", "")))) {
        return true;
      }
    }
    return false;
  }

  private static boolean allBelongTo(Attribute attribute, List<String> columns) {
    for (String column : columns) {
      if (!ColumnOwners.mayBelongTo(attribute, column)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the foreign key refers to the target's id, and not to some other column of the target.
   */
  public static boolean holdsId(Attribute attribute, Association association, Entity target) {
    for (ColumnSpec column : association.joinColumns()) {
      String referenced = column.referencedName();
      if (referenced != null && !ColumnOwners.mayBelongTo(target.id().attributes(), referenced)) {
        return false;
      }
    }
    return !attribute.has(Hibernate.PROPERTY_REF) && !attribute.isFormula();
  }
}
