package dev.jpalint.internal.finding;

import java.util.List;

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

  public static Fix safe(String advice, Change... changes) {
    return new Fix(advice, List.of(changes), true);
  }

  public static Fix unsafe(String advice, Change... changes) {
    return new Fix(advice, List.of(changes), false);
  }
}
