package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.JoinHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reports join columns of one foreign key that disagree with each other or with the key that they
 * refer to.
 */
@AutoService(Rule.class)
public final class InconsistentJoinColumns extends ModelRule {
  private static final String SAME_WRITABILITY_ADVICE =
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
  protected void check(Model model, Findings findings) {
    for (Attribute attribute : model.index().nonPlain()) {
      check(attribute, findings);
    }
    for (Entity entity : model.entities()) {
      if (!entity.isRoot() && entity.inheritance() == Inheritance.JOINED) {
        ReferencedId.checkKey(
            entity, entity.annotations().all(Jpa.PRIMARY_KEY_JOIN_COLUMN), findings);
      }
      for (Annotation table : entity.annotations().all(Jpa.SECONDARY_TABLE)) {
        ReferencedId.checkKey(entity, table.list("pkJoinColumns", Annotation.class), findings);
      }
    }
  }

  private static void check(Attribute attribute, Findings findings) {
    Association association = attribute.association();
    if (attribute.kind() == AttributeKind.ELEMENT_COLLECTION) {
      checkElementColumn(attribute, findings);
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
    } else if (attribute.kind() != AttributeKind.MANY_TO_MANY) {
      checkAgreement(attribute, association.joinColumns(), findings);
      Entity referenced = attribute.kind().isToOne() ? association.target() : attribute.entity();
      ReferencedId.check(attribute, association.joinColumns(), referenced, findings);
    }
  }

  /**
   * Hibernate requires {@code insertable} and {@code updatable} to agree in the column of a basic
   * element, as it does in the collection's join columns.
   */
  private static void checkElementColumn(Attribute attribute, Findings findings) {
    ColumnSpec column = attribute.value().column();
    Storage storage = attribute.value().storage();
    if (column.isInsertable() != column.isUpdatable()
        && (storage == Storage.BASIC || storage.isEnum())) {
      report(
          attribute,
          column,
          "mixes true and false for insertable and updatable in the @Column of its elements",
          JoinHarms.HALF_WRITABLE_ELEMENT_COLUMN,
          "remove insertable and updatable there",
          findings);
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
    List<ColumnSpec> columns =
        ColumnSpec.all(table.list(element, Annotation.class), attribute.member());
    for (ColumnSpec column : columns) {
      boolean mixed =
          column.isInsertable() != column.isUpdatable()
              || column.isInsertable() != columns.get(0).isInsertable();
      if (mixed && attribute.kind().isPlural()) {
        findings.add(
            attribute,
            "mixes true and false for insertable and updatable in the "
                + element
                + " of its "
                + table,
            JoinHarms.HALF_WRITABLE_COLLECTION_KEY,
            Fix.advice(
                "remove insertable and updatable there, or set both to false in each column"));
      }
    }
    ReferencedId.check(attribute, columns, referenced, findings);
  }

  private static void checkAgreement(
      Attribute attribute, List<ColumnSpec> columns, Findings findings) {
    if (columns.size() == 1) {
      return;
    }
    ColumnSpec first = columns.get(0);
    Harm harm = JoinHarms.COLUMNS_OF_ONE_KEY_DIFFER;
    for (ColumnSpec column : columns) {
      if (column.isInsertable() != first.isInsertable()) {
        report(
            attribute,
            first,
            "has join columns that differ in insertable",
            harm,
            SAME_WRITABILITY_ADVICE,
            findings);
      } else if (column.isUpdatable() != first.isUpdatable()) {
        report(
            attribute,
            first,
            "has join columns that differ in updatable",
            harm,
            SAME_WRITABILITY_ADVICE,
            findings);
      } else if (isRequired(column) != isRequired(first) && isNullableTakenAsWritten(attribute)) {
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
            attribute.owner().has(Jpa.SECONDARY_TABLE)
                ? harm
                : JoinHarms.COLUMNS_DIFFER_IN_UNDECLARED_TABLE,
            "give them all the same value",
            findings);
      }
    }
  }

  private static boolean isRequired(ColumnSpec column) {
    return column.declares("nullable") && !column.isNullable();
  }

  /** Whether Hibernate takes {@code nullable} as written, and does not overrule it. */
  private static boolean isNullableTakenAsWritten(Attribute attribute) {
    Entity entity = attribute.entity();
    return attribute.isOptional()
        && !attribute.isPartOfId()
        && !attribute.has(Jpa.MAPS_ID)
        && !attribute.isValidatedNotNull()
        && entity != null
        && !entity.isSingleTableSubclass();
  }

  private static void report(
      Attribute attribute,
      ColumnSpec column,
      String fault,
      Harm harm,
      String advice,
      Findings findings) {
    findings.add(column.site(), attribute, fault, harm, Fix.advice(advice));
  }
}
