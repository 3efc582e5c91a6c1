package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/** Reports entities whose {@code toString} methods call each other without end. */
@AutoService(Rule.class)
public final class RecursiveToString extends ModelRule {
  public RecursiveToString() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    ObjectMethodFindings.reportCycles(model, "toString", findings);
  }
}
