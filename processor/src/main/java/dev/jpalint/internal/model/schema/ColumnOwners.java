package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import java.util.List;

/**
 * Matches column names to attributes loosely, for rules that must stay silent whenever a name might
 * belong to an attribute.
 */
public final class ColumnOwners {
  private ColumnOwners() {}

  /** Whether a name may be that of a column of one of the attributes, or of their parts. */
  public static boolean mayBelongTo(List<Attribute> attributes, String name) {
    for (Attribute attribute : attributes) {
      if (mayBelongTo(attribute, name)) {
        return true;
      }
    }
    return false;
  }

  public static boolean mayBelongTo(Attribute attribute, String name) {
    Association association = attribute.association();
    if (association == null) {
      return SqlNames.areAlike(attribute.value().column().name(), name)
          || SqlNames.areAlike(attribute.name(), name)
          || (attribute.parent() != null && SqlNames.areAlike(attribute.path(), name))
          || mayBelongTo(attribute.value().parts(), name);
    }
    boolean implicit = association.joinColumns().isEmpty();
    for (ColumnSpec column : association.joinColumns()) {
      if (SqlNames.areAlike(column.name(), name)) {
        return true;
      }
      implicit |= column.name() == null;
    }
    return implicit
        && attribute.kind().isToOne()
        && SqlNames.normalizedName(name).startsWith(SqlNames.normalizedName(attribute.name()));
  }
}
