package dev.jpalint.internal.rule.method;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/** Two entities that hash each other never finish, and loading them into a set hashes them. */
@AutoService(Rule.class)
public final class RecursiveHashCode extends ModelRule {
  public RecursiveHashCode() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    ObjectMethodFindings.reportCycles(model, "hashCode", findings);
  }
}
