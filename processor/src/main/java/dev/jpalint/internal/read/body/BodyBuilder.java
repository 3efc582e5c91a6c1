package dev.jpalint.internal.read.body;

import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Expression.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the steps of one body, whether they come from source or from Lombok's annotations. */
public final class BodyBuilder {
  /**
   * The name of a {@code NEW} expression that creates an array or a list. Its arguments are the
   * elements.
   */
  static final String GROUP = "[]";

  private final List<Expression> parameters = new ArrayList<>();
  private final List<Body.Step> steps = new ArrayList<>();
  private final List<Expression> results = new ArrayList<>();
  private Body.@Nullable Condition condition;

  public Expression parameter() {
    Expression parameter = Expression.of(Operation.PARAMETER, "");
    parameters.add(parameter);
    return parameter;
  }

  public Expression field(Expression target, String name) {
    return add(Operation.FIELD, target, name, List.of());
  }

  public Expression call(Expression target, String name) {
    return call(target, name, List.of());
  }

  public Expression call(Expression target, String name, List<Expression> arguments) {
    if (target.name().equals(GROUP) && (name.equals("toString") || name.equals("hashCode"))) {
      callOnEach(target.arguments(), name);
    }
    return add(Operation.CALL, target, name, arguments);
  }

  /**
   * Records that the code throws if the value is null, provided that the value comes from a field
   * or method of this object.
   */
  Expression dereference(Expression value) {
    if (value.isOnSelf()) {
      add(Operation.DEREFERENCE, value, "", List.of());
    }
    return value;
  }

  void callOnEach(List<Expression> targets, String name) {
    for (Expression target : targets) {
      if (target != Expression.UNKNOWN) {
        call(target, name);
      }
    }
  }

  public void assign(Expression target, String field, Expression value) {
    add(Operation.ASSIGNMENT, target, field, List.of(value));
  }

  Expression add(Operation operation, Expression target, String name, List<Expression> arguments) {
    Expression action = new Expression(operation, target, name, arguments);
    steps.add(new Body.Step(action, condition));
    return action;
  }

  public void result(Expression value) {
    results.add(ifUnguarded(value));
  }

  /**
   * The value itself, or {@code UNKNOWN} under a guard. A guarded value is produced only in special
   * cases, so later steps must not rely on it.
   */
  Expression ifUnguarded(Expression value) {
    return condition == null || condition.isUnguarded() ? value : Expression.UNKNOWN;
  }

  Body.@Nullable Condition condition() {
    return condition;
  }

  /** Enters a condition, which applies to the following steps until {@link #leaveTo} is called. */
  void enter(List<Expression> tested, boolean isUnguarded) {
    condition =
        new Body.Condition(
            condition, tested, isUnguarded && (condition == null || condition.isUnguarded()));
  }

  void leaveTo(Body.@Nullable Condition outer) {
    condition = outer;
  }

  public Body build() {
    return new Body(parameters, steps, results);
  }
}
