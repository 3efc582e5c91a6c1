package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.HIBERNATE_5;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** The inverse end of a one-to-one has no column that tells whether to put a proxy or null. */
@AutoService(Rule.class)
public final class LazyInverseOneToOne extends AssociationRule {
  private static final Marker LAZY_GROUP = Library.HIBERNATE.marker("LazyGroup");
  private static final String EFFECT =
      "ignores LAZY there, and runs one more select for each row that it loads";

  public LazyInverseOneToOne() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "InvalidMappedBy");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    // @LazyToOne and @LazyGroup are written for bytecode enhancement, which makes this end lazy.
    if (attribute.nature() != Nature.ONE_TO_ONE
        || !attribute.isLazy()
        || association.owningSide() == null
        || findings.platform().enhanced()
        || attribute.has(Hibernate.LAZY_TO_ONE)
        || attribute.has(LAZY_GROUP)) {
      return;
    }
    findings.add(
        attribute,
        "is the lazy inverse end of a one-to-one",
        harm(attribute, association),
        Fix.advice(
            "remove this end and query "
                + association.target()
                + " where it is needed, or switch on bytecode enhancement"
                + (findings.platform().includes(HIBERNATE_5)
                    ? ""
                    : ", or share the id with @MapsId and set optional = false here")));
  }

  /** What {@code LAZY} on an inverse end comes to without enhancement; no harm where it works. */
  static Harm harm(Attribute attribute, Association association) {
    Attribute owning = association.owningSide();
    Association other = owning == null ? null : owning.association();
    if (owning == null || other == null) {
      return Harm.onHibernate(EFFECT);
    } else if (other.joinTable() != null) {
      return Harm.NONE;
    } else if (attribute.isOptional() || !other.sharesPrimaryKey()) {
      return Harm.onHibernate(EFFECT);
    }
    return owning.has(Jpa.PRIMARY_KEY_JOIN_COLUMN)
            || (owning.has(Jpa.MAPS_ID) && other.declaresJoin())
        ? Harm.NONE
        : Harm.on(EFFECT, HIBERNATE_5);
  }
}
