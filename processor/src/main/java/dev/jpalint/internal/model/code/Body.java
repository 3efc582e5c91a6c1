package dev.jpalint.internal.model.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method or constructor does, with locals, casts and the idioms of known libraries resolved.
 *
 * @param steps the reads, writes and calls, each after the steps that produce its operands
 * @param results the values of the return statements
 */
public record Body(List<Expression> parameters, List<Step> steps, List<Expression> results) {
  /** One action, with the innermost condition that decides whether it is reached. */
  public record Step(Expression action, @Nullable Condition condition) {
    /**
     * Whether the step is reached unconditionally, or only through tests that ordinary data passes:
     * those for null, emptiness, a type or equality.
     */
    public boolean isUnguarded() {
      return condition == null || condition.isUnguarded();
    }
  }

  /**
   * The test of a branch, a loop or an early exit.
   *
   * @param outer the enclosing condition, if there is one
   * @param tested the values that the test looks at
   * @param isUnguarded whether this condition and all enclosing ones only test for null, emptiness,
   *     a type or equality
   */
  public record Condition(
      @Nullable Condition outer, List<Expression> tested, boolean isUnguarded) {}
}
