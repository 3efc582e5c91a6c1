package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.association.FetchHabit;
import dev.jpalint.internal.provider.AssociationHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports an eager to-one association that could be lazy. Eager is JPA's default for a to-one, and
 * a query cannot switch it off. A typed {@code EAGER} is a decision, and so is latent. In a module
 * that mostly leaves the fetch type out, one finding stands for that habit.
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
    if (!attribute.kind().isToOne() || attribute.isLazy() || !FetchHabit.couldBeLazy(attribute)) {
      return;
    }
    if (FetchHabit.isTypedEager(attribute)) {
      report(attribute, association, "is eager", "", findings.latent());
      return;
    }
    FetchHabit habit = FetchHabit.of(attribute.model());
    int others = habit.eagerByDefaultCount() - 1;
    String fault = "is eager by default";
    if (habit.isMostlyLazy()) {
      report(
          attribute,
          association,
          fault + ", while " + habit.lazyCount() + " other to-ones of the module are lazy",
          "",
          findings);
    } else if (others > 0 && habit.isFirstEagerByDefault(attribute)) {
      fault +=
          ", like " + others + " more " + (others == 1 ? "to-one" : "to-ones") + " of the module";
      report(
          attribute, association, fault, "; the option warn=EagerToOne lists the others", findings);
    } else {
      report(attribute, association, fault, "", findings.latentIf(others > 0));
    }
  }

  private static void report(
      Attribute attribute,
      Association association,
      String fault,
      String moreAdvice,
      Findings findings) {
    findings.add(
        attribute,
        fault,
        AssociationHarms.eagerToOne(findings.platform().enhanced()),
        Fix.unsafe(
            "set fetch = FetchType.LAZY, and fetch it in the queries that need it" + moreAdvice,
            new Change.SetElement(
                attribute.member(),
                association.annotationName(),
                "fetch",
                new Change.Constant("FetchType", "LAZY"))));
  }
}
