package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.Table;
import dev.jpalint.internal.provider.ColumnHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Reports a column whose {@code table} is not one that its entity declares. Also reports two tables
 * of an entity with the same name, and an embedded value that is split across tables.
 */
@AutoService(Rule.class)
public final class UnknownTable extends ModelRule {
  public UnknownTable() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    Schema schema = Schema.of(model);
    Map<Entity, List<Table>> rowTables = new HashMap<>();
    for (Table table : schema.tables()) {
      Attribute attribute = table.attribute();
      Table primary = schema.primaryTable(table.entity());
      if (table != primary && (attribute == null || attribute.kind().isToOne())) {
        List<Table> earlier =
            rowTables.computeIfAbsent(table.entity(), key -> new ArrayList<>(List.of(primary)));
        checkExtraTable(table, earlier, findings);
        earlier.add(table);
      }
    }
    for (Schema.TableReference reference : schema.tableReferences()) {
      Entity entity = reference.entity();
      if (entity.isComplete()
          && entity.hasKnownInheritance()
          && entity.annotations().isResolved()
          && schema.primaryTable(entity).name() != null) {
        check(reference, schema, findings);
      }
    }
  }

  /**
   * A secondary table, or the join table of a to-one association, must not have the name of another
   * table of its entity.
   */
  private static void checkExtraTable(Table table, List<Table> earlier, Findings findings) {
    String name = table.name();
    for (Table other : earlier) {
      if (name != null
          && name.equals(other.name())
          && table.qualifier().equals(other.qualifier())) {
        String taken =
            other == earlier.get(0) ? "the primary table" : "another table of " + table.entity();
        findings.add(
            table.site(),
            "has " + table.annotation() + " with the name " + Wording.quote(name) + " of " + taken,
            ColumnHarms.TWO_TABLES_WITH_ONE_NAME,
            Fix.advice("give that table a name of its own"));
      }
    }
  }

  private static void check(Schema.TableReference reference, Schema schema, Findings findings) {
    Entity entity = reference.entity();
    String name = reference.tableName();
    Table table = schema.tableNamed(name, entity);
    if (table == null) {
      report(
          reference,
          "which " + entity + " does not declare",
          harm(reference),
          suggestion(reference, schema),
          findings);
    } else if (table == schema.primaryTable(entity)) {
      if (!schema.naming().mayBecome(Objects.requireNonNull(table.name()), name)) {
        report(
            reference,
            "which is not how the database spells the table of " + entity,
            ColumnHarms.PRIMARY_TABLE_SPELLED_OTHERWISE,
            "leave table out: the primary table is the default",
            findings);
      }
    } else if (table.entity() != entity) {
      report(
          reference,
          "which belongs to its parent " + table.entity(),
          ColumnHarms.TABLE_OF_PARENT,
          "move the attribute to " + table.entity() + ", or leave table out",
          findings);
    } else if (isSingularPartOfEmbeddable(reference.attribute())) {
      checkOtherParts(reference.attribute(), table, schema, findings);
    }
  }

  private static boolean isSingularPartOfEmbeddable(Attribute attribute) {
    return attribute.parent() != null
        && (attribute.kind() == AttributeKind.BASIC || attribute.kind().isToOne());
  }

  /** Hibernate keeps all the parts of an embedded value in one table. */
  private static void checkOtherParts(
      Attribute part, Table table, Schema schema, Findings findings) {
    Attribute embedded = Column.outermost(part);
    for (Table other : schema.tablesOf(table.entity())) {
      for (Column column : other.columns()) {
        Attribute sibling = column.attribute();
        String declaredTable = column.spec().table();
        if (other != table
            && sibling != null
            && Column.outermost(sibling) == embedded
            && (column.role() == Column.Role.VALUE || column.role() == Column.Role.JOIN)
            && (declaredTable == null
                || schema.tableNamed(declaredTable, table.entity()) != null)) {
          findings.add(
              embedded,
              "has " + part.name() + " and " + sibling.name() + " in two tables",
              ColumnHarms.EMBEDDED_IN_TWO_TABLES,
              Fix.advice("give all its columns the same table"));
        }
      }
    }
  }

  private static Harm harm(Schema.TableReference reference) {
    Harm harm = namesJoinTable(reference) ? Harm.NONE : ColumnHarms.UNDECLARED_TABLE;
    boolean lenient = reference.attribute().parent() != null || reference.tableName().contains(".");
    return lenient ? harm : harm.and(ColumnHarms.UNDECLARED_TABLE_OF_OWN_ATTRIBUTE);
  }

  /** Hibernate treats the join table of a to-one association as one more secondary table. */
  private static boolean namesJoinTable(Schema.TableReference reference) {
    for (Attribute attribute : reference.entity().attributes()) {
      if (attribute.kind().isToOne() && attribute.has(Jpa.JOIN_TABLE)) {
        String name = attribute.annotations().text(Jpa.JOIN_TABLE, "name");
        if (name == null || SqlNames.areAlike(name, reference.tableName())) {
          return true;
        }
      }
    }
    return false;
  }

  private static String suggestion(Schema.TableReference reference, Schema schema) {
    List<String> declared = new ArrayList<>();
    for (Table table : schema.secondaryTables(reference.entity())) {
      declared.add(Objects.requireNonNullElse(table.name(), ""));
    }
    String likely = Wording.likely(reference.tableName(), declared);
    return likely == null
        ? "leave table out, or add @SecondaryTable(name = "
            + Wording.quote(reference.tableName())
            + ") to "
            + reference.entity()
        : "change it to " + Wording.quote(likely);
  }

  private static void report(
      Schema.TableReference reference, String flaw, Harm harm, String advice, Findings findings) {
    String fault = "is put into the table " + Wording.quote(reference.tableName()) + ", " + flaw;
    findings.add(reference.site(), reference.attribute(), fault, harm, Fix.advice(advice));
  }
}
