package dev.jpalint.verification.provider;

import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.testing.Outcome;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The findings of a compile, sorted by what they claim of the provider. */
public record Claims(Outcome outcome) {
  private static final Set<String> BROKEN =
      Rule.all().stream()
          .filter(rule -> rule.kind() == Kind.BROKEN)
          .map(Rule::id)
          .collect(Collectors.toUnmodifiableSet());

  /** Those that say that it will not start. */
  public List<Outcome.Message> noStart() {
    return outcome.findings().stream().filter(Claims::saysNoStart).toList();
  }

  /** Those, and all others of kind broken. */
  public List<Outcome.Message> broken() {
    return outcome.findings().stream()
        .filter(finding -> BROKEN.contains(finding.rule()) || saysNoStart(finding))
        .toList();
  }

  private static boolean saysNoStart(Outcome.Message finding) {
    return finding.text().contains(Harm.NO_START);
  }
}
