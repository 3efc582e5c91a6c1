package dev.jpalint.internal.finding;

import dev.jpalint.internal.provider.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * One thing to tell the user.
 *
 * @param rule the id of a rule, or the tag of a {@link Notice}
 * @param outcome what the mistake leads to on the project's provider; null for a notice
 * @param message one line that names the subject and the harm
 * @param isLatent whether nothing in view brings the harm about, or the finding only questions a
 *     choice that its author typed
 */
public record Finding(
    String rule,
    @Nullable Outcome outcome,
    Severity severity,
    Site site,
    String message,
    Fix fix,
    boolean isLatent) {

  /** Null for a notice. */
  public @Nullable Kind kind() {
    return outcome == null ? null : Kind.of(outcome);
  }

  public Finding withSeverity(Severity newSeverity) {
    return new Finding(rule, outcome, newSeverity, site, message, fix, isLatent);
  }

  public Finding notLatent() {
    return new Finding(rule, outcome, severity, site, message, fix, false);
  }

  /** The text of the compiler's diagnostic: the tag and the message, then the fix. */
  public String text() {
    String place = "";
    if (site instanceof Site.InFile inFile) {
      place = inFile.file() + (inFile.line() > 0 ? ":" + inFile.line() : "") + ": ";
    }
    return "[jpalint:" + rule + "] " + place + message + "\nfix: " + fix.advice();
  }
}
