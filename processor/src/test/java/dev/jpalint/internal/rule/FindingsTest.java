package dev.jpalint.internal.rule;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.read.ModelReader;
import dev.jpalint.internal.rule.type.FinalEntity;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.LastRound;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindingsTest {
  private static final class Faulty extends EntityRule {
    Faulty() {
      super(Kind.DATA, Preset.CORE);
    }

    @Override
    protected void check(Entity entity, Findings findings) {
      if (!entity.name().equals("Sound")) {
        throw new IllegalStateException("on\npurpose");
      }
      findings.add(
          entity, "is checked", Harm.always(Effect.fragile("all is well")), Fix.advice("none"));
    }
  }

  private static List<Finding> run(Path folder, String classes, Rule... rules) {
    List<Finding> findings = new ArrayList<>();
    LastRound running =
        new LastRound(
            compilation -> {
              Model model =
                  ModelReader.read(
                      compilation,
                      Config.load(Map.of(), compilation.files().module()),
                      null,
                      findings);
              findings.addAll(Findings.of(List.of(rules), model, (rule, kind) -> true));
            });
    new Workspace(folder, Example.of(classes)).withoutOptions().using(() -> running).compile();
    return findings;
  }

  @Test
  void faultInARuleBecomesOneWarningAndTheChecksGoOn(@TempDir Path folder) {
    List<Finding> findings =
        run(
            folder,
            "@Entity class A { } @Entity final class B { } @Entity class Sound { }",
            new Faulty(),
            new FinalEntity());
    assertThat(findings.stream().map(finding -> finding.rule().replace("FindingsTest$", "")))
        .containsExactly("Faulty", "InternalError", "FinalEntity");
    Finding fault = findings.get(1);
    assertThat(fault.severity()).isEqualTo(Severity.WARNING);
    assertThat(fault.message())
        .containsMatch("Faulty failed on shop.A, .*IllegalStateException: on purpose");
    List<String> report = fault.fix().advice().lines().toList();
    assertThat(report.get(1)).matches("jpalint .+ on Java .+");
    assertThat(report.get(2)).isEqualTo("java.lang.IllegalStateException: on purpose");
    assertThat(report.get(3)).containsMatch("at .*Faulty.check\\(FindingsTest.java:\\d+\\)");
    assertThat(fault.fix().advice()).contains("Findings.of(Findings.java:");
  }

  @Test
  void noRulesYieldInACircleAndSoSilenceEachOther() {
    Map<String, List<String>> open = new HashMap<>();
    Rule.all().forEach(rule -> open.put(rule.id(), rule.yieldsTo()));
    for (int round = open.size(); round > 0; round--) {
      Set<String> left = Set.copyOf(open.keySet());
      open.values().removeIf(causes -> Collections.disjoint(causes, left));
    }
    assertThat(open).isEmpty();
  }

  @Test
  void rulesYieldOnlyToRulesThatExist() {
    List<Rule> rules = Rule.all();
    assertThat(rules.stream().map(Rule::id).toList())
        .containsAtLeastElementsIn(
            rules.stream().flatMap(rule -> rule.yieldsTo().stream()).distinct().toList());
  }
}
