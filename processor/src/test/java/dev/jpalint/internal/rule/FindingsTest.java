package dev.jpalint.internal.rule;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.ModelReader;
import dev.jpalint.internal.read.RootNames;
import dev.jpalint.internal.rule.type.FinalEntity;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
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
      findings.add(entity, "is checked", Harm.always("all is well"), Fix.advice("none"));
    }
  }

  @SupportedAnnotationTypes("*")
  private static final class Running extends AbstractProcessor {
    private final RootNames roots = new RootNames();
    private final List<Finding> findings = new ArrayList<>();

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      roots.add(round.getRootElements(), processingEnv.getElementUtils());
      if (round.processingOver()) {
        Compilation compilation = Compilation.of(processingEnv, roots);
        Model model =
            ModelReader.read(
                compilation, Config.load(Map.of(), compilation.files().module()), null, findings);
        findings.addAll(Findings.of(List.of(new Faulty(), new FinalEntity()), model));
      }
      return false;
    }
  }

  @Test
  void faultInARuleBecomesOneWarningAndTheChecksGoOn(@TempDir Path folder) {
    Running running = new Running();
    Example example =
        Example.of("@Entity class A { } @Entity final class B { } @Entity class Sound { }");
    new Workspace(folder, example).withoutOptions().using(() -> running).compile();

    assertThat(
            running.findings.stream().map(finding -> finding.rule().replace("FindingsTest$", "")))
        .containsExactly("Faulty", "InternalError", "FinalEntity");
    Finding fault = running.findings.get(1);
    assertThat(fault.severity()).isEqualTo(Severity.WARNING);
    assertThat(fault.message())
        .containsMatch("Faulty failed on shop.A, .*IllegalStateException: on purpose");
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
