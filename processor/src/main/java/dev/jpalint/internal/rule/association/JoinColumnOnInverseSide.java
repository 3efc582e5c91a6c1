package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.ArrayList;
import java.util.List;

/** Only the owning end of an association says how it is stored. */
@AutoService(Rule.class)
public final class JoinColumnOnInverseSide extends AssociationRule {
  private static final String IGNORES = "silently ignores it";
  private static final Harm IGNORED = Harm.onAll(IGNORES);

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
    if (hasColumn || hasTable) {
      reportJoin(
          attribute,
          association,
          hasColumn && hasTable
              ? List.of(Jpa.JOIN_COLUMN, Jpa.JOIN_TABLE)
              : List.of(hasColumn ? Jpa.JOIN_COLUMN : Jpa.JOIN_TABLE),
          findings);
    } else if (attribute.nature() == Nature.MANY_TO_MANY && attribute.has(Jpa.ORDER_COLUMN)) {
      findings.add(
          attribute,
          "has @OrderColumn beside mappedBy",
          Harm.on(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
          Fix.advice("replace it with @OrderBy, as this end does not write the join table"));
    } else if (attribute.nature() == Nature.MANY_TO_MANY && attribute.has(Jpa.MAP_KEY_COLUMN)) {
      findings.add(
          attribute,
          "has @MapKeyColumn beside mappedBy",
          Harm.on(Harm.NO_START, HIBERNATE_7),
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
    Harm harm = IGNORED.andOnHibernate(Harm.NO_START);
    if (attribute.nature().isToOne()) {
      harm =
          attribute.has(Jpa.JOIN_TABLE)
              ? Harm.on(IGNORES, HIBERNATE_6, HIBERNATE_7, ECLIPSELINK)
              : IGNORED;
    }
    List<Change> changes = new ArrayList<>();
    for (Jpa join : joins) {
      changes.add(new Change.RemoveAnnotation(attribute.member(), join));
    }
    String names = Wording.list(joins, "and");
    findings.add(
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
