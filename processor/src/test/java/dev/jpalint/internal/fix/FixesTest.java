package dev.jpalint.internal.fix;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.internal.Linter;
import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.testing.Cases;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.LastRound;
import dev.jpalint.testing.Page;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every mechanical fix in the cases and on the pages compiles and removes its finding for good. */
@Execution(ExecutionMode.CONCURRENT)
class FixesTest {
  static Stream<Example> examples() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("cases", ""));
    Stream<Example> pages =
        Rule.all().stream()
            .map(Rule::id)
            .filter(wanted.asPredicate())
            .map(rule -> Page.of(rule).bad());
    return Stream.concat(
        pages,
        Cases.all().stream()
            .filter(example -> example.files().toString().contains("// expect"))
            .filter(example -> example.lines("unresolved").isEmpty()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("examples")
  void fixesCompileAndHold(Example example, @TempDir Path folder) {
    Workspace workspace =
        new Workspace(folder, example).withoutOptions().using(Toolchain.forExample(example).get(0));
    List<String> fixed = fix(workspace, example, "-proc:only");
    if (!fixed.isEmpty()) {
      assertWithMessage("what a second run fixes after %s", fixed)
          .that(fix(workspace, example))
          .isEmpty();
    }
  }

  /** Makes the fixes of the rules that an example is about, and returns their findings. */
  private static List<String> fix(Workspace workspace, Example example, String... flags) {
    Map<String, String> options = example.optionsByKey();
    List<String> fixed = new ArrayList<>();
    List<String> misfits = new ArrayList<>();
    List<Rewrite> rewrites = new ArrayList<>();
    LastRound fixer =
        new LastRound(
            compilation -> {
              Sources sources = new Sources(compilation);
              Patch patch = new Patch(sources);
              for (Finding finding :
                  Linter.run(compilation, Config.load(options, workspace.root())).findings()) {
                if (isAbout(example, finding.rule()) && isMechanical(finding.fix())) {
                  (new Patch(sources).add(finding.fix()) ? fixed : misfits).add(finding.text());
                  patch.add(finding.fix());
                }
              }
              rewrites.addAll(patch.rewrites());
            });
    workspace.using(() -> fixer).compile(flags).assertCompiled();
    assertWithMessage("fixes that do not fit their source").that(misfits).isEmpty();
    rewrites.forEach(rewrite -> workspace.write(rewrite.file().path().toString(), rewrite.text()));
    return fixed;
  }

  private static boolean isMechanical(Fix fix) {
    return !fix.changes().isEmpty() && !Editor.isMappedInXml(fix.changes().get(0).target());
  }

  private static boolean isAbout(Example example, String rule) {
    return example.list("rules").contains(rule) || example.name().equals(rule + " bad");
  }
}
