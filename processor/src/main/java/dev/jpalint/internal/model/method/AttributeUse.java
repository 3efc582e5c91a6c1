package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.Method;
import java.util.List;
import java.util.Objects;

/**
 * One thing that a method does to an attribute.
 *
 * @param name the method that is called, for a call
 * @param isUnguarded whether ordinary data leads there, with no special test on the way
 * @param callers the methods of the traced object through which it happens, outermost first
 */
public record AttributeUse(
    Action action, ValuePath value, String name, boolean isUnguarded, List<Method> callers) {
  /** What is done. */
  public enum Action {
    READ,
    CALL,
    /** Throws if the value is null, with no test on the way. */
    DEREFERENCE,
    /** Assigns a value that is known to be another one, whatever the attribute holds. */
    REPLACE,
    /** Assigns what may be the same value, or does so only after a look at the attribute. */
    FILL,
    /** Reads a field of the object that {@code equals} is given. */
    READ_OTHER,
    /** Compares the class of that object with another. */
    COMPARE_CLASS
  }

  public Attribute attribute() {
    return Objects.requireNonNull(value.attribute());
  }

  /** The traced method or, where that leaves the work to its superclass, the one up there. */
  public Method method() {
    Method traced = callers.get(0);
    for (int i = callers.size() - 1; i > 0; i--) {
      if (callers.get(i).name().equals(traced.name())) {
        return callers.get(i);
      }
    }
    return traced;
  }
}
