package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.TableGenerators;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports an id that uses the {@code TABLE} strategy. The table imitates a sequence with one row,
 * which every writer has to lock. Of the ids that share a table, all but the first are latent.
 */
@AutoService(Rule.class)
public final class TableGeneratedId extends GenerationRule {
  private static final Harm HARM =
      Harm.always(
          Effect.slow(
              "each block of ids takes a select and an update of one row, on which concurrent inserts queue"));

  public TableGeneratedId() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidGeneratedValue");
  }

  @Override
  void check(Generation generation, Findings findings) {
    if (!generation.uses(Strategy.TABLE) || !generation.suppliesId()) {
      return;
    }
    Entity entity = generation.attribute().entity();
    boolean hasSequences = findings.platform().database().hasSequences();
    if (hasSequences || entity == null || entity.inheritance() != Inheritance.TABLE_PER_CLASS) {
      report(
          generation,
          switchTo(
              hasSequences ? Strategy.SEQUENCE : Strategy.IDENTITY,
              generation,
              ", and start it above the highest id in use"),
          findings);
    }
  }

  private static void report(Generation generation, Fix fix, Findings findings) {
    Attribute id = generation.attribute();
    List<Member> ids = TableGenerators.of(id.model()).idsOnTableOf(generation);
    int others = ids.size() - 1;
    String fault = "draws its values from a table";
    if (others > 0 && !findings.showsLatent() && ids.get(0).equals(id.member())) {
      // An edit to this one alone would only move the finding to the next.
      findings.add(
          id,
          fault + ", like " + others + " more " + (others == 1 ? "id" : "ids") + " of the module",
          HARM,
          Fix.advice(fix.advice() + "; the option warn=TableGeneratedId lists them all"));
    } else {
      findings.latentIf(others > 0).add(id, fault, HARM, fix);
    }
  }
}
