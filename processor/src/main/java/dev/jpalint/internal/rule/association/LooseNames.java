package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.schema.Identifiers;
import java.util.List;

/** Matches column names to attributes, for rules that stay silent on any likeness. */
final class LooseNames {
  private LooseNames() {}

  /** Whether a name may be that of a column of one of the attributes, or of their parts. */
  static boolean mayBelongTo(List<Attribute> attributes, String name) {
    for (Attribute attribute : attributes) {
      if (mayBelongTo(attribute, name)) {
        return true;
      }
    }
    return false;
  }

  static boolean mayBelongTo(Attribute attribute, String name) {
    Association association = attribute.association();
    if (association == null) {
      return Identifiers.areAlike(attribute.value().column().name(), name)
          || Identifiers.areAlike(attribute.name(), name)
          || (attribute.parent() != null && Identifiers.areAlike(attribute.path(), name))
          || mayBelongTo(attribute.value().parts(), name);
    }
    boolean implicit = association.joinColumns().isEmpty();
    for (ColumnSpec column : association.joinColumns()) {
      if (Identifiers.areAlike(column.name(), name)) {
        return true;
      }
      implicit |= column.name() == null;
    }
    return implicit
        && attribute.nature().isToOne()
        && Identifiers.outline(name).startsWith(Identifiers.outline(attribute.name()));
  }
}
