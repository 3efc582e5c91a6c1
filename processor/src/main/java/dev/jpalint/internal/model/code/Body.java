package dev.jpalint.internal.model.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method or constructor does, with locals, casts and the idioms of known libraries resolved.
 *
 * @param steps the reads, writes and calls, each after those that give its operands
 * @param results what the return statements give
 */
public record Body(List<Expression> parameters, List<Step> steps, List<Expression> results) {
  /** One action, with the innermost condition that decides whether it is reached. */
  public record Step(Expression action, @Nullable Condition condition) {
    /** Whether ordinary data reaches the step. */
    public boolean isUnguarded() {
      return condition == null || condition.isUnguarded();
    }
  }

  /**
   * The test of a branch, a loop or an early exit.
   *
   * @param tested the values that it looks at
   * @param isUnguarded whether it, and each around it, only tests for null, a type or equality
   */
  public record Condition(
      @Nullable Condition outer, List<Expression> tested, boolean isUnguarded) {}
}
