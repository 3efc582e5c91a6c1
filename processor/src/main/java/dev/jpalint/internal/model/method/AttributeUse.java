package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.Method;
import java.util.List;
import java.util.Objects;

/**
 * One thing that a method does to an attribute.
 *
 * @param name for a call, the name of the called method; otherwise empty
 * @param isUnguarded whether only tests for null, emptiness, a type or equality lie on the way to
 *     this use
 * @param callers the chain of the analysed object's methods that leads to this use, outermost first
 */
public record AttributeUse(
    Action action, ValuePath value, String name, boolean isUnguarded, List<Method> callers) {
  /** What the method does to the attribute. */
  public enum Action {
    READ,
    CALL,
    /** Unconditionally uses the value in a way that throws if it is null. */
    DEREFERENCE,
    /** Assigns a value that is known to be a different object, whatever the attribute holds. */
    REPLACE,
    /**
     * Assigns a value that may be the current one, or assigns only after testing the attribute, as
     * lazy initialization does.
     */
    FILL,
    /** Reads a field of the argument of {@code equals}. */
    READ_OTHER,
    /** Compares the class of the argument of {@code equals} with another class. */
    COMPARE_CLASS
  }

  public Attribute attribute() {
    return Objects.requireNonNull(value.attribute());
  }

  /**
   * The analysed method or, if it delegates to a method of the same name such as {@code
   * super.toString()}, the innermost such method.
   */
  public Method method() {
    Method analysed = callers.get(0);
    for (int i = callers.size() - 1; i > 0; i--) {
      if (callers.get(i).name().equals(analysed.name())) {
        return callers.get(i);
      }
    }
    return analysed;
  }
}
