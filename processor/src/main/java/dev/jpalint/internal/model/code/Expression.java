package dev.jpalint.internal.model.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value or an action in a method body. Each occurrence in the code is one instance. */
public final class Expression {
  /** What an expression is. */
  public enum Sort {
    THIS,
    SUPER,
    PARAMETER,
    /** A read of the target's field. */
    FIELD,
    /** A call on the target, also the implicit one behind {@code "" + target}. */
    CALL,
    /** A write of the one argument to the target's field. */
    ASSIGNMENT,
    /** A use of the target that throws if it is null: a call on it, or arithmetic. */
    DEREFERENCE,
    /** Each element of the target in turn. */
    ELEMENT,
    /** Another collection with the target's elements. */
    COPY,
    /** A new object, by the simple name of its class. */
    NEW,
    NULL,
    THROW,
    UNKNOWN
  }

  public static final Expression THIS = of(Sort.THIS, "this");
  public static final Expression SUPER = of(Sort.SUPER, "super");
  public static final Expression NULL = of(Sort.NULL, "null");
  public static final Expression UNKNOWN = of(Sort.UNKNOWN, "?");

  private final Sort sort;
  private final @Nullable Expression target;
  private final String name;
  private final List<Expression> arguments;

  public Expression(
      Sort sort, @Nullable Expression target, String name, List<Expression> arguments) {
    this.sort = sort;
    this.target = target;
    this.name = name;
    this.arguments = arguments;
  }

  /** An expression with neither a target nor arguments. */
  public static Expression of(Sort sort, String name) {
    return new Expression(sort, null, name, List.of());
  }

  public Sort sort() {
    return sort;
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

  /** Whether nothing leads to this from the method's own object or its parameters. */
  public boolean isOpaque() {
    return this == UNKNOWN
        || this == NULL
        || sort == Sort.NEW
        || (sort == Sort.CALL && target() == UNKNOWN);
  }

  /** Whether the target is the object that the method runs on. */
  public boolean isOnSelf() {
    return target == THIS || target == SUPER;
  }
}
