package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** A to-one is eager by default, and no query can switch that off. */
@AutoService(Rule.class)
public final class EagerToOne extends AssociationRule {
  private static final String EFFECT =
      "loads it with every owner, and after a query runs more selects for the targets";
  private static final Harm ON_ALL = Harm.onAll(EFFECT);
  private static final Harm ON_HIBERNATE = Harm.onHibernate(EFFECT);

  public EagerToOne() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "InvalidMappedBy", "ConflictingAnnotations");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    Entity target =
        attribute.nature().isToOne() && !attribute.isLazy() ? association.target() : null;
    if (target == null || attribute.isPartOfId() || isFetchSettled(attribute, target)) {
      return;
    }
    boolean enhanced = findings.platform().enhanced();
    if (enhanced || (knowsTargetId(attribute, association, target) && canBeProxied(target))) {
      findings.add(
          attribute,
          Objects.requireNonNull(attribute.mapping()).has("fetch")
              ? "is eager"
              : "is eager by default",
          enhanced ? ON_ALL : ON_HIBERNATE,
          Fix.unsafe(
              "set fetch = FetchType.LAZY, and fetch it in the queries that need it",
              new Change.SetElement(
                  attribute.member(),
                  association.marker(),
                  "fetch",
                  new Change.Constant("FetchType", "LAZY"))));
    }
  }

  /** Whether one of Hibernate's annotations overrules or forbids {@code LAZY}. */
  private static boolean isFetchSettled(Attribute attribute, Entity target) {
    return attribute.has(Hibernate.NOT_FOUND)
        || attribute.has(Hibernate.LAZY_TO_ONE)
        || attribute.isJoinFetched()
        || target.isSoftDeleted();
  }

  /** A proxy needs the target's id, and the certainty that there is a target. */
  private static boolean knowsTargetId(
      Attribute attribute, Association association, Entity target) {
    if (!association.isOwning()) {
      return LazyInverseOneToOne.harm(attribute, association).describe(attribute.model().platform())
          == null;
    }
    return ForeignKeys.holdsId(attribute, association, target)
        && !(attribute.has(Jpa.PRIMARY_KEY_JOIN_COLUMN) && attribute.isOptional());
  }

  private static boolean canBeProxied(Entity target) {
    JavaClass javaClass = target.javaClass();
    Method constructor = javaClass.noArgConstructor();
    if (!target.isComplete()
        || javaClass.is(Modifier.FINAL)
        || javaClass.is(Modifier.SEALED)
        || target.has(Hibernate.PROXY)
        || constructor == null
        || constructor.is(Modifier.PRIVATE)) {
      return false;
    }
    for (JavaClass layer : target.layers()) {
      for (Method method : layer.finalMethods()) {
        if (!method.is(Modifier.PRIVATE)
            && (method.isGetter() || method.isSetter())
            && target.attribute(method.propertyName()) != null) {
          return false;
        }
      }
    }
    return true;
  }
}
