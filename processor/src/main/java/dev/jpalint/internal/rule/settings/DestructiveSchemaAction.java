package dev.jpalint.internal.rule.settings;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Locale;

/** A schema action that suits a first experiment wipes the production database on a restart. */
@AutoService(Rule.class)
public final class DestructiveSchemaAction extends ModelRule {
  private static final String STANDARD = "jakarta.persistence.schema-generation.database.action";
  private static final String HIBERNATE = "hibernate.hbm2ddl.auto";
  private static final String ECLIPSELINK_OWN = "eclipselink.ddl-generation";

  private static final String DROPS = "drops every table, with its rows, at each start";
  private static final String ALTERS =
      "alters tables at each start, with no review and no way back";

  private final boolean reportsUpdates;

  public DestructiveSchemaAction() {
    this(false);
  }

  private DestructiveSchemaAction(boolean reportsUpdates) {
    super(Kind.DATA, Preset.RECOMMENDED);
    this.reportsUpdates = reportsUpdates;
  }

  @Override
  public Rule under(Preset chosen) {
    return new DestructiveSchemaAction(chosen == Preset.STRICT);
  }

  @Override
  protected void check(Model model, Findings findings) {
    for (Deployment deployment : model.settings().deployments()) {
      if (model.settings().ofTests() || deployment.isInMemory()) {
        continue;
      }
      List<Setting> actions = deployment.of(STANDARD);
      if (actions.isEmpty() || actions.get(0).value().equals("none")) {
        actions.addAll(deployment.of(HIBERNATE));
      }
      List<Setting> output = deployment.of(ECLIPSELINK_OWN + ".output-mode");
      if (output.isEmpty() || !output.get(0).value().equals("sql-script")) {
        actions.addAll(deployment.of(ECLIPSELINK_OWN));
      }
      for (Setting action : actions) {
        String harmless = action.property().equals(HIBERNATE) ? "validate" : "none";
        findings.add(
            action,
            "is " + Wording.quote(action.value()),
            harm(action),
            Fix.advice(
                "set it to "
                    + harmless
                    + " and change the schema by migrations, or move it to a development profile"));
      }
    }
  }

  private Harm harm(Setting action) {
    String value = action.value().toLowerCase(Locale.ROOT).replace('_', '-');
    if (action.property().equals(ECLIPSELINK_OWN)) {
      boolean alters = reportsUpdates && value.equals("create-or-extend-tables");
      return value.startsWith("drop") || alters
          ? Harm.on(alters ? ALTERS : DROPS, ECLIPSELINK)
          : Harm.NONE;
    }
    boolean isStandard = action.property().equals(STANDARD);
    return switch (value) {
      case "drop", "drop-and-create" -> isStandard ? Harm.onAll(DROPS) : Harm.onHibernate(DROPS);
      case "create" -> isStandard ? Harm.NONE : Harm.onHibernate(DROPS);
      case "create-drop" -> Harm.onHibernate(DROPS + " and stop");
      case "truncate" -> Harm.on("empties every table at each start", Provider.HIBERNATE_7);
      case "update" -> reportsUpdates ? Harm.onHibernate(ALTERS) : Harm.NONE;
      default -> Harm.NONE;
    };
  }
}
