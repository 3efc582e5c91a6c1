package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import java.util.List;

/** What the mapping says of a foreign key and of the id that it refers to. */
final class ForeignKeys {
  /** How many ids that derive from each other are followed. */
  private static final int MAX_DERIVATIONS = 4;

  private ForeignKeys() {}

  /** The number of columns in the id of an entity; 0 if that cannot be seen. */
  static int idWidth(Entity entity) {
    return idWidth(entity, 0);
  }

  private static int idWidth(Entity entity, int depth) {
    return entity.isComplete() && depth <= MAX_DERIVATIONS
        ? width(entity.id().attributes(), depth)
        : 0;
  }

  private static int width(List<Attribute> attributes, int depth) {
    int sum = 0;
    for (Attribute attribute : attributes) {
      int width = width(attribute, depth);
      if (width == 0) {
        return 0;
      }
      sum += width;
    }
    return sum;
  }

  private static int width(Attribute attribute, int depth) {
    Association association = attribute.association();
    Storage storage = attribute.value().storage();
    if (attribute.isFormula()) {
      return 0;
    } else if (association != null) {
      Entity target = association.target();
      int implicit = target == null ? 0 : idWidth(target, depth + 1);
      // Where the two differ, the mistake may be in that id.
      return association.joinColumns().isEmpty() || association.joinColumns().size() == implicit
          ? implicit
          : 0;
    } else if (storage == Storage.EMBEDDED) {
      return width(attribute.value().parts(), depth);
    }
    return storage == Storage.BASIC || storage == Storage.CONVERTED || storage.isEnum() ? 1 : 0;
  }

  /** Whether it is the primary key, or a declared constraint keeps two rows from sharing it. */
  static boolean isUnique(Attribute attribute, Association association) {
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
      if (!ColumnNames.mayBelongTo(attribute, column)) {
        return false;
      }
    }
    return true;
  }

  /** Whether it holds the target's id, as opposed to some other column of the target. */
  static boolean holdsId(Attribute attribute, Association association, Entity target) {
    for (ColumnSpec column : association.joinColumns()) {
      String referenced = column.referencedName();
      if (referenced != null && !ColumnNames.mayBelongTo(target.id().attributes(), referenced)) {
        return false;
      }
    }
    return !attribute.has(Hibernate.PROPERTY_REF) && !attribute.isFormula();
  }
}
