package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.ForeignKeys;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.AssociationHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a one-to-one whose foreign key is not declared unique. Without a unique constraint,
 * several rows can refer to the same target.
 */
@AutoService(Rule.class)
public final class NonUniqueOneToOne extends AssociationRule {
  public NonUniqueOneToOne() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("MissingMappedBy", "InvalidAssociationTarget", "ColumnOnAssociation");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    if (attribute.kind() != AttributeKind.ONE_TO_ONE
        || !association.isOwning()
        || attribute.entity() == null
        || association.joinTable() != null
        || association.isReadOnly()
        || attribute.isInCollection()
        || attribute.has(Hibernate.NATURAL_ID)
        || ForeignKeys.isUnique(attribute, association)) {
      return;
    }
    findings.add(
        attribute,
        "is a one-to-one whose foreign key is not declared unique",
        AssociationHarms.nonUniqueOneToOne(attribute.isOptional()),
        fix(attribute, association));
  }

  private static Fix fix(Attribute attribute, Association association) {
    List<ColumnSpec> columns = association.joinColumns();
    Entity target = association.target();
    if (columns.size() > 1 || (target != null && target.id().isComposite())) {
      return Fix.advice("add a @UniqueConstraint over its join columns to the @Table");
    }
    String advice = "set unique = true in its @JoinColumn";
    return columns.isEmpty() || columns.get(0).site().equals(attribute.member())
        ? Fix.unsafe(
            advice, new Change.SetElement(attribute.member(), Jpa.JOIN_COLUMN, "unique", true))
        : Fix.advice(advice);
  }
}
