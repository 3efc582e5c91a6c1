package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.ForeignKeys;
import dev.jpalint.internal.model.association.Proxies;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.AssociationHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;

/**
 * Reports an eager to-one association that could be lazy. Eager is JPA's default for a to-one, and
 * a query cannot switch it off.
 */
@AutoService(Rule.class)
public final class EagerToOne extends AssociationRule {
  public EagerToOne() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "InvalidMappedBy", "ConflictingAnnotations");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    Entity target = attribute.kind().isToOne() && !attribute.isLazy() ? association.target() : null;
    if (target == null || attribute.isPartOfId() || isLazyOverruled(attribute, target)) {
      return;
    }
    boolean enhanced = findings.platform().enhanced();
    if (enhanced
        || (knowsTargetId(attribute, association, target) && Proxies.arePossible(target))) {
      findings.add(
          attribute,
          "EAGER".equals(Objects.requireNonNull(attribute.mapping()).text("fetch"))
              ? "is eager"
              : "is eager by default",
          AssociationHarms.eagerToOne(enhanced),
          Fix.unsafe(
              "set fetch = FetchType.LAZY, and fetch it in the queries that need it",
              new Change.SetElement(
                  attribute.member(),
                  association.annotationName(),
                  "fetch",
                  new Change.Constant("FetchType", "LAZY"))));
    }
  }

  /** Whether one of Hibernate's annotations overrules or forbids {@code LAZY}. */
  private static boolean isLazyOverruled(Attribute attribute, Entity target) {
    return attribute.has(Hibernate.NOT_FOUND)
        || attribute.has(Hibernate.LAZY_TO_ONE)
        || attribute.isJoinFetched()
        || target.isSoftDeleted();
  }

  /**
   * Whether the provider knows, without loading the target, that it exists and which id it has. A
   * proxy needs both facts.
   */
  private static boolean knowsTargetId(
      Attribute attribute, Association association, Entity target) {
    if (!association.isOwning()) {
      return attribute.model().platform().providers().stream()
          .noneMatch(provider -> Proxies.loadsInverseEndEagerly(attribute, provider));
    }
    return ForeignKeys.holdsId(attribute, association, target)
        && !(attribute.has(Jpa.PRIMARY_KEY_JOIN_COLUMN) && attribute.isOptional());
  }
}
