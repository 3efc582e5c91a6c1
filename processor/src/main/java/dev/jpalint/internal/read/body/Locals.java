package dev.jpalint.internal.read.body;

import dev.jpalint.internal.model.code.Expression;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The local variables and parameters in scope, each with the value that it stands for. */
final class Locals {
  private final List<String> names = new ArrayList<>();
  private final List<Expression> values = new ArrayList<>();

  /** Opens a scope, and returns what {@link #close} needs to end it. */
  int open() {
    return names.size();
  }

  void close(int scope) {
    names.subList(scope, names.size()).clear();
    values.subList(scope, values.size()).clear();
  }

  void declare(String name, Expression value) {
    names.add(name);
    values.add(value);
  }

  @Nullable Expression get(String name) {
    int index = names.lastIndexOf(name);
    return index < 0 ? null : values.get(index);
  }

  /**
   * Assigns to a local variable, and returns false if there is none with that name. A variable that
   * already had a value other than null becomes unknown.
   */
  boolean assign(String name, Expression value) {
    int index = names.lastIndexOf(name);
    if (index >= 0) {
      values.set(index, values.get(index) == Expression.NULL ? value : Expression.UNKNOWN);
    }
    return index >= 0;
  }
}
