package dev.jpalint.internal.rule.settings;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.provider.SettingHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/**
 * Reports the setting that turns on Hibernate's legacy id generators, which later versions no
 * longer have.
 */
@AutoService(Rule.class)
public final class LegacyGeneratorMappings extends ModelRule {
  public LegacyGeneratorMappings() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected void check(Model model, Findings findings) {
    for (Setting setting : model.settings().of("hibernate.id.new_generator_mappings")) {
      if (setting.value().equalsIgnoreCase("false")) {
        findings.add(
            setting,
            "is false",
            SettingHarms.LEGACY_GENERATORS,
            Fix.advice(
                "remove the setting, after you have moved each sequence past the highest id in use"));
      }
    }
  }
}
