package dev.jpalint.internal.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to repair a finding.
 *
 * @param advice what to type, on one line that starts in lower case; a line of SQL or a stack trace
 *     may follow
 * @param changes the same as edits, where the repair is mechanical
 * @param safe whether the edits leave stored data, the schema and loading as they are
 */
public record Fix(String advice, List<Change> changes, boolean safe) {
  public static Fix advice(String advice) {
    return new Fix(advice, List.of(), false);
  }

  /** Advice with the statement that carries it out, if there is one that fits on a line. */
  public static Fix sql(String advice, @Nullable String statement) {
    boolean isOneLine = statement != null && statement.chars().noneMatch(Character::isISOControl);
    return advice(isOneLine ? advice + "\nsql: " + statement : advice);
  }

  public static Fix safe(String advice, Change... changes) {
    return new Fix(advice, List.of(changes), true);
  }

  public static Fix unsafe(String advice, Change... changes) {
    return new Fix(advice, List.of(changes), false);
  }
}
