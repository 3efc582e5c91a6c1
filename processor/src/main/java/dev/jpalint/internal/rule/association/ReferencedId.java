package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares join columns with the id that they refer to, for {@link InconsistentJoinColumns}. */
final class ReferencedId {

  private ReferencedId() {}

  static void check(
      Attribute attribute,
      List<ColumnSpec> columns,
      @Nullable Entity referenced,
      Findings findings) {
    int width =
        referenced == null || columns.isEmpty()
            ? 0
            : Schema.of(attribute.model()).idWidth(referenced);
    if (referenced == null
        || width == 0
        || (width == 1 && columns.size() == 1)
        || attribute.has(Hibernate.PROPERTY_REF)) {
      return;
    }
    int named = 0;
    for (ColumnSpec column : columns) {
      named += column.referencedName() == null ? 0 : 1;
    }
    ColumnSpec first = columns.get(0);
    Harm harm = width > 1 ? Harm.on(Harm.NO_START, ECLIPSELINK) : Harm.NONE;
    if (columns.size() != width && (named < columns.size() || width > 1)) {
      boolean refused =
          named < columns.size()
              || (columns.size() < width && nameOnlyPartsOfId(columns, referenced));
      InconsistentJoinColumns.report(
          attribute,
          first,
          "has "
              + columns.size()
              + (columns.size() == 1 ? " join column" : " join columns")
              + ", but the id of "
              + referenced
              + " has "
              + width,
          refused ? harm.andOnHibernate(Harm.NO_START) : harm,
          "write one @JoinColumn for each column of that id"
              + (width > 1 ? ", with its referencedColumnName" : ""),
          findings);
    } else if (named < columns.size()) {
      InconsistentJoinColumns.report(
          attribute,
          first,
          "has a join column with no referencedColumnName to the composite id of " + referenced,
          named == 0 ? harm : harm.andOnHibernate(Harm.NO_START),
          "give each join column its referencedColumnName",
          findings);
    }
  }

  /** Hibernate cannot refer to a part of an embedded id, unless another attribute maps it too. */
  private static boolean nameOnlyPartsOfId(List<ColumnSpec> columns, Entity referenced) {
    for (ColumnSpec column : columns) {
      String name = column.referencedName();
      if (name == null || !LooseNames.mayBelongTo(referenced.id().attributes(), name)) {
        return false;
      }
      for (Attribute other : referenced.allAttributes()) {
        if (!other.has(Jpa.EMBEDDED_ID) && LooseNames.mayBelongTo(other, name)) {
          return false;
        }
      }
    }
    return true;
  }
}
