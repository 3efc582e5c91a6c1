package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.association.Proxies;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.AssociationHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Trait;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a lazy inverse side of a one-to-one that Hibernate loads eagerly anyway. That side has no
 * foreign key column, so Hibernate needs a query to choose between a proxy and null.
 */
@AutoService(Rule.class)
public final class LazyInverseOneToOne extends AssociationRule {
  private static final AnnotationName LAZY_GROUP = Library.HIBERNATE.annotation("LazyGroup");

  public LazyInverseOneToOne() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "InvalidMappedBy");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    // @LazyToOne and @LazyGroup imply bytecode enhancement, under which this end is lazy.
    if (attribute.kind() != AttributeKind.ONE_TO_ONE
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
        Harm.byProvider(
            provider ->
                Proxies.loadsInverseEndEagerly(attribute, provider)
                    ? AssociationHarms.LAZY_INVERSE_ONE_TO_ONE
                    : Harm.NONE),
        Fix.advice(
            "remove this end and query "
                + association.target()
                + " where it is needed, or switch on bytecode enhancement"
                + (findings.platform().anyHas(Trait.LOADS_INVERSE_OF_MAPS_ID_EAGERLY)
                    ? ""
                    : ", or share the id with @MapsId and set optional = false here")));
  }
}
