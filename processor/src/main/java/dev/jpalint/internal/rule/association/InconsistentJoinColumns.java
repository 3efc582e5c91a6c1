package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The columns of one foreign key must agree with each other and with the key that they match. */
@AutoService(Rule.class)
public final class InconsistentJoinColumns extends AttributeRule {
  private static final String WRITE_ALIKE =
      "make them all writable, or all read-only with basic attributes to write the columns";

  public InconsistentJoinColumns() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of(
        "InvalidAssociationTarget", "ColumnOnAssociation", "UnknownTable", "UnknownColumn");
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Association association = attribute.association();
    if (attribute.nature() == Nature.ELEMENT_COLLECTION) {
      checkTable(
          attribute,
          attribute.annotations().get(Jpa.COLLECTION_TABLE),
          "joinColumns",
          attribute.entity(),
          findings);
    } else if (association == null
        || !association.isOwning()
        || !association.declaresJoin()
        || attribute.isFormula()) {
      return;
    } else if (association.joinTable() != null) {
      checkTable(attribute, association.joinTable(), "joinColumns", attribute.entity(), findings);
      checkTable(
          attribute, association.joinTable(), "inverseJoinColumns", association.target(), findings);
    } else if (attribute.nature() != Nature.MANY_TO_MANY) {
      checkAgreement(attribute, association.joinColumns(), findings);
      Entity referenced = attribute.nature().isToOne() ? association.target() : attribute.entity();
      checkAgainstId(attribute, association.joinColumns(), referenced, findings);
    }
  }

  private static void checkTable(
      Attribute attribute,
      @Nullable Annotation table,
      String element,
      @Nullable Entity referenced,
      Findings findings) {
    if (table == null || !table.has(element)) {
      return;
    }
    List<ColumnSpec> columns = new ArrayList<>();
    for (Annotation join : table.list(element, Annotation.class)) {
      ColumnSpec column = new ColumnSpec(join, attribute.member());
      columns.add(column);
      boolean mixed =
          column.isInsertable() != column.isUpdatable()
              || column.isInsertable() != columns.get(0).isInsertable();
      if (mixed && attribute.nature().isPlural()) {
        findings.add(
            attribute,
            "mixes true and false for insertable and updatable in the "
                + element
                + " of its "
                + table,
            Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
            Fix.advice(
                "remove insertable and updatable there, or set both to false in each column"));
      }
    }
    checkAgainstId(attribute, columns, referenced, findings);
  }

  private static void checkAgreement(
      Attribute attribute, List<ColumnSpec> columns, Findings findings) {
    ColumnSpec first = columns.get(0);
    Harm harm = Harm.onHibernate(Harm.NO_START);
    for (ColumnSpec column : columns) {
      if (column.isInsertable() != first.isInsertable()) {
        report(
            attribute,
            first,
            "has join columns that differ in insertable",
            harm,
            WRITE_ALIKE,
            findings);
      } else if (column.isUpdatable() != first.isUpdatable()) {
        report(
            attribute,
            first,
            "has join columns that differ in updatable",
            harm,
            WRITE_ALIKE,
            findings);
      } else if (isRequired(column) != isRequired(first) && decidesNullness(attribute)) {
        report(
            attribute,
            first,
            "has join columns that differ in nullable",
            harm,
            "give them all the same value",
            findings);
      } else if (!Objects.equals(column.table(), first.table())) {
        report(
            attribute,
            first,
            "has join columns that differ in table",
            Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
            "give them all the same value",
            findings);
      }
    }
  }

  private static boolean isRequired(ColumnSpec column) {
    return column.declares("nullable") && !column.isNullable();
  }

  /** Whether Hibernate takes {@code nullable} as written, and does not overrule it. */
  private static boolean decidesNullness(Attribute attribute) {
    Entity entity = attribute.entity();
    return attribute.isOptional()
        && !attribute.isPartOfId()
        && !attribute.has(Jpa.MAPS_ID)
        && !attribute.isValidatedNotNull()
        && entity != null
        && !entity.isSingleTableSubclass();
  }

  private static void checkAgainstId(
      Attribute attribute,
      List<ColumnSpec> columns,
      @Nullable Entity referenced,
      Findings findings) {
    int width = referenced == null || columns.isEmpty() ? 0 : ForeignKeys.idWidth(referenced);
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
          named == 0 || (columns.size() < width && nameOnlyPartsOfId(columns, referenced));
      report(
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
      report(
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
      if (name == null || !ColumnNames.mayBelongTo(referenced.id().attributes(), name)) {
        return false;
      }
      for (Attribute other : referenced.allAttributes()) {
        if (!other.has(Jpa.EMBEDDED_ID) && ColumnNames.mayBelongTo(other, name)) {
          return false;
        }
      }
    }
    return true;
  }

  private static void report(
      Attribute attribute,
      ColumnSpec column,
      String fault,
      Harm harm,
      String advice,
      Findings findings) {
    findings.add(column.site(), attribute.toString(), fault, harm, Fix.advice(advice));
  }
}
