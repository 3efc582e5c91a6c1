package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Loose matching of SQL names, for rules that stay silent if any naming strategy gives a match. */
final class LooseNames {
  private LooseNames() {}

  /** A name without case, quotes and underscores. */
  static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        folded.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return folded.toString();
  }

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
      return matches(attribute.value().column().name(), name)
          || matches(attribute.name(), name)
          || (attribute.parent() != null && matches(attribute.path(), name))
          || mayBelongTo(attribute.value().parts(), name);
    }
    boolean implicit = association.joinColumns().isEmpty();
    for (ColumnSpec column : association.joinColumns()) {
      if (matches(column.name(), name)) {
        return true;
      }
      implicit |= column.name() == null;
    }
    return implicit
        && attribute.nature().isToOne()
        && fold(name).startsWith(fold(attribute.name()));
  }

  static boolean matches(@Nullable String one, String other) {
    return one != null && fold(one).equals(fold(other));
  }
}
