package dev.jpalint.internal;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.ModelReader;
import dev.jpalint.internal.report.FindingOrder;
import dev.jpalint.internal.report.Suppressions;
import dev.jpalint.internal.rule.Findings;
import java.util.ArrayList;
import java.util.List;

/** Takes one compile from classes to the findings that the user should see. */
public final class Linter {
  private Linter() {}

  /**
   * Reads the model, runs the rules that are on and drops what is excluded or suppressed.
   *
   * @throws InputException if an option or a stored file is wrong
   */
  public static List<Finding> run(Compilation compilation, Config config) {
    List<Finding> findings = new ArrayList<>();
    Model model = ModelReader.read(compilation, config, findings);
    if (!model.types().isEmpty() || !model.unmanagedClasses().isEmpty()) {
      findings.addAll(Findings.of(config.rules().enabled(), model));
      findings.addAll(Suppressions.misspelled(model, config.rules()));
    }
    List<Finding> wanted = new ArrayList<>();
    for (Finding finding : findings) {
      if (!Suppressions.hide(finding, config)) {
        wanted.add(
            config.rules().isError(finding.rule())
                ? finding.withSeverity(Severity.ERROR)
                : finding);
      }
    }
    wanted.sort(new FindingOrder());
    return wanted;
  }
}
