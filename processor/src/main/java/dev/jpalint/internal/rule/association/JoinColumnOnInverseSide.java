package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.JoinHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * Reports a {@code @JoinColumn} or {@code @JoinTable} on the inverse side of an association, and an
 * {@code @OrderColumn} or {@code @MapKeyColumn} on the inverse side of a many-to-many. Only the
 * owning side defines how an association is stored.
 */
@AutoService(Rule.class)
public final class JoinColumnOnInverseSide extends AssociationRule {
  public JoinColumnOnInverseSide() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidMappedBy", "InvalidAssociationTarget");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    if (association.mappedBy() == null) {
      return;
    }
    boolean hasColumn = attribute.has(Jpa.JOIN_COLUMN);
    boolean hasTable = attribute.has(Jpa.JOIN_TABLE);
    if (hasColumn && hasTable) {
      reportJoin(attribute, association, List.of(Jpa.JOIN_COLUMN, Jpa.JOIN_TABLE), findings);
    } else if (hasColumn || hasTable) {
      reportJoin(
          attribute, association, List.of(hasColumn ? Jpa.JOIN_COLUMN : Jpa.JOIN_TABLE), findings);
    } else if (attribute.kind() == AttributeKind.MANY_TO_MANY && attribute.has(Jpa.ORDER_COLUMN)) {
      findings.add(
          attribute,
          "has @OrderColumn beside mappedBy",
          JoinHarms.ORDER_COLUMN_ON_INVERSE_MANY_TO_MANY,
          Fix.advice("replace it with @OrderBy, as this end does not write the join table"));
    } else if (attribute.kind() == AttributeKind.MANY_TO_MANY
        && attribute.has(Jpa.MAP_KEY_COLUMN)) {
      findings.add(
          attribute,
          "has @MapKeyColumn beside mappedBy",
          JoinHarms.MAP_KEY_COLUMN_ON_INVERSE_MANY_TO_MANY,
          Fix.advice("replace it with @MapKey, as this end does not write the join table"));
    }
  }

  private static void reportJoin(
      Attribute attribute, Association association, List<Jpa> joins, Findings findings) {
    Attribute owning = association.owningSide();
    Association other = owning == null ? null : owning.association();
    if (other != null && !other.isOwning()) {
      // The mistake may be the mappedBy, which InvalidMappedBy reports.
      return;
    }
    Harm harm = JoinHarms.JOIN_ON_INVERSE_TO_MANY;
    if (attribute.kind().isToOne()) {
      harm =
          attribute.has(Jpa.JOIN_TABLE)
              ? JoinHarms.JOIN_TABLE_ON_INVERSE_TO_ONE
              : JoinHarms.JOIN_COLUMN_ON_INVERSE_TO_ONE;
    }
    List<Change> changes = new ArrayList<>();
    for (Jpa join : joins) {
      changes.add(new Change.RemoveAnnotation(attribute.member(), join));
    }
    String names = Wording.list(joins, "and");
    // Where the provider ignores it, the owning end stores the link all the same.
    findings
        .latentWhereIgnored()
        .add(
            attribute,
            "has " + names + " beside mappedBy",
            harm,
            new Fix(
                "remove "
                    + names
                    + ", as "
                    + (owning == null ? "the other end" : owning)
                    + " says how the link is stored",
                changes,
                true));
  }
}
