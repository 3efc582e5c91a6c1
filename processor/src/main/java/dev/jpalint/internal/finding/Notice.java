package dev.jpalint.internal.finding;

import dev.jpalint.internal.text.Names;
import java.util.stream.Stream;

/**
 * Findings about the run itself. No rule makes them, so {@code off} and the baseline do not hide
 * them. One that sits on a class or a member can be suppressed or excluded there.
 */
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
    return Stream.of(values()).anyMatch(notice -> notice.tag().equals(tag));
  }

  public Finding at(Site site, String message, String advice) {
    return new Finding(tag(), null, severity, site, message, Fix.advice(advice), false);
  }

  /** The warning for a fault in a part of jpalint, such as a rule, while it worked on a subject. */
  public static Finding internalError(String part, String subject, Throwable fault) {
    String cause = fault.toString().replaceAll("\\s+", " ");
    return INTERNAL_ERROR.at(
        new Site.Nowhere(),
        part + " failed on " + subject + ", which is not fully checked: " + cause,
        "this is a bug in jpalint; please report it with the class and these lines\n"
            + BugReport.of(fault));
  }
}
