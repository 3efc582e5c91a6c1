package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.ColumnOwners;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.JoinHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.text.Wording;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares join columns with the id that they refer to, for {@link InconsistentJoinColumns}. */
final class ReferencedId {
  /**
   * The attribute that declares the columns, or null if they are the primary key of an entity's
   * table.
   */
  private final @Nullable Attribute attribute;

  private final List<ColumnSpec> columns;
  private final Entity referenced;
  private final int idWidth;
  private final Findings findings;

  private ReferencedId(
      @Nullable Attribute attribute,
      List<ColumnSpec> columns,
      Entity referenced,
      Findings findings) {
    this.attribute = attribute;
    this.columns = columns;
    this.referenced = referenced;
    this.idWidth = Schema.of(referenced.model()).idWidth(referenced);
    this.findings = findings;
  }

  /** Checks the columns of an association or a collection. */
  static void check(
      Attribute attribute,
      List<ColumnSpec> columns,
      @Nullable Entity referenced,
      Findings findings) {
    if (referenced != null && !columns.isEmpty() && !attribute.has(Hibernate.PROPERTY_REF)) {
      new ReferencedId(attribute, columns, referenced, findings).check();
    }
  }

  /** Checks the key of a secondary table, or of the table of a joined subclass. */
  static void checkKey(Entity entity, List<Annotation> declared, Findings findings) {
    List<ColumnSpec> columns = ColumnSpec.all(declared, entity.javaClass());
    if (!columns.isEmpty()) {
      new ReferencedId(null, columns, entity, findings).check();
    }
  }

  private void check() {
    if (idWidth == 0 || (idWidth == 1 && columns.size() == 1)) {
      return;
    }
    Set<String> names = new HashSet<>();
    int namedCount = 0;
    String repeated = null;
    for (ColumnSpec column : columns) {
      String name = column.referencedName();
      if (name != null) {
        namedCount++;
        if (!names.add(name)) {
          repeated = name;
        }
      }
    }
    boolean allNamed = namedCount == columns.size();
    if (repeated != null) {
      report(
          "has two join columns that refer to " + Wording.quote(repeated),
          JoinHarms.COLUMN_REFERRED_TO_TWICE,
          "refer to each column once");
    } else if (columns.size() != idWidth && (!allNamed || idWidth > 1 || attribute == null)) {
      reportCount(allNamed);
    } else if (!allNamed) {
      report(
          "has a join column with no referencedColumnName to the composite id of " + referenced,
          namedCount == 0
              ? JoinHarms.NO_REFERENCED_COLUMN_NAMED
              : JoinHarms.SOME_REFERENCED_COLUMNS_NAMED,
          "give each join column its referencedColumnName");
    }
  }

  private void reportCount(boolean allNamed) {
    boolean isTableKey = attribute == null;
    boolean hibernateNotices =
        isTableKey || !allNamed || (columns.size() < idWidth && refersOnlyToPartsOfEmbeddedId());
    boolean eclipseLinkNotices = isTableKey ? !allNamed : idWidth > 1;
    Harm harm = JoinHarms.wrongColumnCount(hibernateNotices, eclipseLinkNotices);
    report(
        "has "
            + columns.size()
            + (columns.size() == 1 ? " join column" : " join columns")
            + ", but the id of "
            + (isTableKey ? referenced.root() : referenced)
            + " has "
            + idWidth,
        harm,
        "write one "
            + (isTableKey ? Jpa.PRIMARY_KEY_JOIN_COLUMN : Jpa.JOIN_COLUMN)
            + " for each column of that id"
            + (idWidth > 1 ? ", with its referencedColumnName" : ""));
  }

  private void report(String fault, Harm harm, String advice) {
    Declaration site = columns.get(0).site();
    if (attribute == null) {
      findings.add(site, referenced.toString(), fault, harm, Fix.advice(advice));
    } else {
      findings.add(site, attribute, fault, harm, Fix.advice(advice));
    }
  }

  /**
   * Whether every join column refers to a part of the id that only an {@code @EmbeddedId} maps.
   * Hibernate cannot refer to such a part unless another attribute maps its column too.
   */
  private boolean refersOnlyToPartsOfEmbeddedId() {
    for (ColumnSpec column : columns) {
      String name = column.referencedName();
      if (name == null || !ColumnOwners.mayBelongTo(referenced.id().attributes(), name)) {
        return false;
      }
      for (Attribute other : referenced.allAttributes()) {
        if (!other.has(Jpa.EMBEDDED_ID) && ColumnOwners.mayBelongTo(other, name)) {
          return false;
        }
      }
    }
    return true;
  }
}
