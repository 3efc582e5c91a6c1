package dev.jpalint.internal.read.migration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Evaluates an expression over contexts or labels, such as {@code prod and !(eu, us)}. */
final class FilterExpression {
  private static final int MAX_TOKENS = 500;

  private final List<String> tokens = new ArrayList<>();
  private final Set<String> names;
  private int position;

  private FilterExpression(String text, Set<String> names) {
    this.names = names;
    String spaced =
        text.toLowerCase(Locale.ROOT).replace("@", "").replace('\n', ' ').replace('\t', ' ');
    for (String symbol : List.of("(", ")", "!", ",")) {
      spaced = spaced.replace(symbol, " " + symbol + " ");
    }
    for (String token : spaced.split(" ", -1)) {
      if (!token.isEmpty()) {
        tokens.add(token);
      }
    }
  }

  /** Whether the expression holds for the names, which are in lower case. */
  static Truth evaluate(String text, Set<String> names) {
    FilterExpression expression = new FilterExpression(text, names);
    if (ToolSettings.isUnresolved(text) || expression.tokens.size() > MAX_TOKENS) {
      return Truth.UNKNOWN;
    }
    Truth value = expression.disjunction();
    return expression.position == expression.tokens.size() ? value : Truth.UNKNOWN;
  }

  private Truth disjunction() {
    Truth value = conjunction();
    while (accept("or") || accept(",")) {
      value = value.or(conjunction());
    }
    return value;
  }

  private Truth conjunction() {
    Truth value = operand();
    while (accept("and")) {
      value = value.and(operand());
    }
    return value;
  }

  private Truth operand() {
    if (accept("!") || accept("not")) {
      return operand().not();
    } else if (accept("(")) {
      Truth value = disjunction();
      return accept(")") ? value : Truth.UNKNOWN;
    }
    return position < tokens.size()
        ? Truth.of(names.contains(tokens.get(position++)))
        : Truth.UNKNOWN;
  }

  private boolean accept(String token) {
    boolean isNext = position < tokens.size() && tokens.get(position).equals(token);
    if (isNext) {
      position++;
    }
    return isNext;
  }
}
