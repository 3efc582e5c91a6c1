package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.Table;
import dev.jpalint.internal.provider.ColumnHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Reports a basic attribute that holds the id of another entity. Its column gets no foreign key.
 */
@AutoService(Rule.class)
public final class ForeignKeyAsValue extends ModelRule {
  public ForeignKeyAsValue() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  protected void check(Model model, Findings findings) {
    Map<String, Entity> byIdName = new HashMap<>();
    for (Entity entity : model.entities()) {
      byIdName.put(SqlNames.normalizedName(entity.javaClass().name()) + "id", entity);
    }
    for (Table table : Schema.of(model).tables()) {
      for (Column column : table.columns()) {
        Attribute attribute = column.attribute();
        if (attribute == null || column.role() != Column.Role.VALUE) {
          continue;
        }
        Entity target = byIdName.get(SqlNames.normalizedName(attribute.name()));
        if (target != null
            && holdsIdOf(attribute, target)
            && !isJoinColumn(column)
            && !isUsedByAssociation(attribute, target)) {
          findings.add(
              attribute,
              "holds the id of " + target + " as a plain value",
              ColumnHarms.FOREIGN_KEY_AS_VALUE,
              Fix.advice(
                  "map it as @ManyToOne(fetch = FetchType.LAZY) "
                      + target
                      + " "
                      + nameWithoutId(attribute)));
        }
      }
    }
  }

  private static String nameWithoutId(Attribute attribute) {
    String name = attribute.name().replace("_", "");
    return name.substring(0, name.length() - "id".length());
  }

  private static boolean holdsIdOf(Attribute attribute, Entity target) {
    Attribute id = target.id().single();
    Entity owner = attribute.entity();
    return id != null
        && owner != null
        && !owner.isSubtypeOf(target)
        && !attribute.isPartOfId()
        && attribute.value().storage() == Storage.BASIC
        && attribute.type().boxedName().equals(id.type().boxedName());
  }

  /** Whether an association or a collection may map the same column. */
  private static boolean isJoinColumn(Column column) {
    String name = column.table().name();
    for (Table table :
        name == null
            ? List.of(column.table())
            : Schema.of(column.entity().model()).tablesLike(name)) {
      for (Column similar : table.columnsLike(column.name())) {
        if (similar.role() != Column.Role.VALUE) {
          return true;
        }
      }
    }
    return !column.table().isComplete();
  }

  /**
   * Whether a formula association to the target may join on the attribute, or an association of the
   * target names it in {@code mappedBy}.
   */
  private static boolean isUsedByAssociation(Attribute attribute, Entity target) {
    for (Attribute other : attribute.owner().attributes()) {
      Association association = other.association();
      if (association != null && other.isFormula() && association.target() == target) {
        return true;
      }
    }
    for (Attribute other : target.allAttributes()) {
      Association association = other.association();
      if (association != null && association.owningSide() == attribute) {
        return true;
      }
    }
    return false;
  }
}
