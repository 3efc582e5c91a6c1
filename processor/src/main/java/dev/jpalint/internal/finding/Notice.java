package dev.jpalint.internal.finding;

import dev.jpalint.internal.model.code.Names;

/** Findings about the run itself. No rule makes them, and they cannot be suppressed. */
public enum Notice {
  /** A fault of jpalint's own. */
  INTERNAL_ERROR(Severity.WARNING),
  /** An option that is unknown or has a wrong value. */
  INVALID_OPTION(Severity.ERROR),
  /** A baseline or an enum lock that cannot be trusted. */
  DAMAGED_FILE(Severity.ERROR),
  /** A report, a baseline or an enum lock that cannot be written. */
  UNWRITABLE_FILE(Severity.ERROR),
  /** A settings or mapping file that is left out of the checks. */
  UNREADABLE_FILE(Severity.WARNING),
  /** A model that goes past one of jpalint's limits. */
  LIMIT_EXCEEDED(Severity.WARNING),
  /** A {@code @SuppressWarnings} that names no rule. */
  UNKNOWN_SUPPRESSION(Severity.WARNING);

  private final Severity severity;

  Notice(Severity severity) {
    this.severity = severity;
  }

  public String tag() {
    return Names.upperCamel(name());
  }

  /** Whether a finding under this tag is a notice, and not that of a rule. */
  public static boolean isTag(String tag) {
    for (Notice notice : values()) {
      if (notice.tag().equals(tag)) {
        return true;
      }
    }
    return false;
  }

  public Finding at(Site site, String message, String advice) {
    return new Finding(tag(), severity, site, message, Fix.advice(advice));
  }

  /** The warning for a fault in a part of jpalint, such as a rule, while it worked on a subject. */
  public static Finding internalError(String part, String subject, Throwable fault) {
    StackTraceElement[] trace = fault.getStackTrace();
    String cause = fault.toString().replaceAll("\\s+", " ");
    return INTERNAL_ERROR.at(
        new Site.Nowhere(),
        part
            + " failed on "
            + subject
            + ", which is not fully checked: "
            + cause
            + (trace.length > 0 ? " at " + trace[0] : ""),
        "this is a bug in jpalint; please report it with this message and the class");
  }
}
