package dev.jpalint.internal.model.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or an action in a method body. Each occurrence in the code is one instance. */
public final class Expression {
  /** The kind of an expression. */
  public enum Operation {
    THIS,
    SUPER,
    PARAMETER,
    /** A read of the target's field. */
    FIELD,
    /**
     * A call on the target, including the implicit {@code toString} call in {@code "" + target}.
     */
    CALL,
    /** A write of the only argument to the target's field. */
    ASSIGNMENT,
    /** A use of the target that throws if it is null: a call on it, or arithmetic. */
    DEREFERENCE,
    /** Each element of the target in turn. */
    ELEMENT,
    /** Another collection with the target's elements. */
    COPY,
    /** A new object. The expression's name is the simple name of its class. */
    NEW,
    NULL,
    THROW,
    UNKNOWN
  }

  public static final Expression THIS = of(Operation.THIS, "this");
  public static final Expression SUPER = of(Operation.SUPER, "super");
  public static final Expression NULL = of(Operation.NULL, "null");
  public static final Expression UNKNOWN = of(Operation.UNKNOWN, "?");

  private final Operation operation;
  private final @Nullable Expression target;
  private final String name;
  private final List<Expression> arguments;

  public Expression(
      Operation operation, @Nullable Expression target, String name, List<Expression> arguments) {
    this.operation = operation;
    this.target = target;
    this.name = name;
    this.arguments = arguments;
  }

  /** An expression with neither a target nor arguments. */
  public static Expression of(Operation operation, String name) {
    return new Expression(operation, null, name, List.of());
  }

  public Operation operation() {
    return operation;
  }

  public Expression target() {
    return target == null ? UNKNOWN : target;
  }

  public String name() {
    return name;
  }

  public List<Expression> arguments() {
    return arguments;
  }

  /** Whether the value cannot be traced back to {@code this} or to a parameter of the method. */
  public boolean isOpaque() {
    return this == UNKNOWN
        || this == NULL
        || operation == Operation.NEW
        || (operation == Operation.CALL && target() == UNKNOWN);
  }

  /** Whether the target is the object that the method runs on. */
  public boolean isOnSelf() {
    return target == THIS || target == SUPER;
  }
}
