package dev.jpalint.internal.rule.drift;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/**
 * Reports a change to an enum, or to how it is stored, that alters the meaning of the values in the
 * database. The enum lock records the earlier state.
 */
@AutoService(Rule.class)
public final class EnumDrift extends ModelRule {
  public static final String ID = "EnumDrift";

  public EnumDrift() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    EnumLock lock = model.project().enumLock();
    if (lock != null) {
      new Comparison(model, lock).report(findings);
    }
  }
}
