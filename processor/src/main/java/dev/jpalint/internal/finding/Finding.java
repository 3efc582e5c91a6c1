package dev.jpalint.internal.finding;

/**
 * One thing to tell the user.
 *
 * @param rule the id of a rule, or the tag of a {@link Notice}
 * @param message one line that names the subject and the harm
 */
public record Finding(String rule, Severity severity, Site site, String message, Fix fix) {
  public Finding withSeverity(Severity newSeverity) {
    return new Finding(rule, newSeverity, site, message, fix);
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
