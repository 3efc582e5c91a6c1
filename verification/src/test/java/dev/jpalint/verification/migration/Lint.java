package dev.jpalint.verification.migration;

import dev.jpalint.internal.LintResult;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.model.migration.History;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What jpalint makes of a case: the schemas that it replays, and the findings that are judged. */
record Lint(List<MigratedSchema> schemas, List<Report> reports) {

  /** A finding, without the compiler's objects. */
  record Report(String rule, String message, String advice) {

    /** The statements on the {@code sql:} line. */
    Optional<String> sql() {
      String[] parts = advice.split("\nsql: ", 2);
      return parts.length == 2 ? Optional.of(parts[1]) : Optional.empty();
    }
  }

  static Lint of(Example example) throws IOException {
    Lint lint = new Lint(new ArrayList<>(), new ArrayList<>());
    try (Trial trial = new Trial(example)) {
      trial.inspect(Release.DEFAULT, result -> lint.add(result, example.list("rules")));
    }
    return lint;
  }

  private void add(LintResult result, List<String> rules) {
    for (History history : result.model().project().migrations().histories()) {
      schemas.add(history.schema());
    }
    for (Finding finding : result.findings()) {
      if (rules.contains(finding.rule())) {
        reports.add(new Report(finding.rule(), finding.message(), finding.fix().advice()));
      }
    }
  }
}
