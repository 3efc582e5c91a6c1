package dev.jpalint.internal.finding;

import dev.jpalint.internal.model.conversion.Conversion;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How to repair a finding.
 *
 * @param advice what to type, on one line that starts in lower case; a line of SQL or a stack trace
 *     may follow
 * @param changes the same as edits, where the repair is mechanical
 * @param safe whether the edits leave stored data, the schema and loading as they are
 * @param conversion what must happen to stored enum values; working it out is slow, so it waits
 *     until a script is asked for
 */
public record Fix(
    String advice, List<Change> changes, boolean safe, @Nullable Supplier<Conversion> conversion) {
  /** What the {@code sql:} line says in place of a statement. */
  public static final String ASK_FOR_SCRIPT =
      "set the option report.sql, or pass --format sql, for a script that converts the rows";

  public Fix(String advice, List<Change> changes, boolean safe) {
    this(advice, changes, safe, null);
  }

  /** The same with other advice and no edits. */
  public Fix asAdvice(String otherAdvice) {
    return new Fix(otherAdvice, List.of(), false, conversion);
  }

  /**
   * Adds a conversion, and a line that gives its SQL or says how to get it.
   *
   * @param statement null unless one short statement is safe
   */
  public Fix converting(Supplier<Conversion> lazy, @Nullable String statement) {
    String sql = statement == null ? ASK_FOR_SCRIPT : statement;
    return new Fix(advice + "\nsql: " + sql, changes, safe, lazy);
  }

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
