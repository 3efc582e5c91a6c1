package dev.jpalint.internal.read.body;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.UnaryTree;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads conditions, and tells whether each is a guard. A plain test for null, a type or equality is
 * not, because ordinary data passes it. Any other test may be there to protect the code below it,
 * for example from an uninitialized proxy.
 */
final class ConditionReader {
  private final BodyReader statements;
  private final ExpressionReader expressions;
  private final BodyBuilder body;

  ConditionReader(BodyReader statements, ExpressionReader expressions, BodyBuilder body) {
    this.statements = statements;
    this.expressions = expressions;
    this.body = body;
  }

  /** Reads a boolean expression that is used as a value and controls no branch. */
  void read(ExpressionTree test) {
    test(test, new ArrayList<>());
  }

  /** Enters a condition for the following steps, and returns true if it is not a guard. */
  boolean enter(ExpressionTree condition) {
    List<Expression> tested = new ArrayList<>();
    boolean isUnguarded = test(condition, tested);
    body.enter(tested, isUnguarded);
    return isUnguarded;
  }

  /**
   * Reads a test, adds the values that it examines to {@code tested}, and returns true if it is not
   * a guard.
   */
  private boolean test(ExpressionTree tree, List<Expression> tested) {
    return switch (tree.getKind()) {
      case PARENTHESIZED -> test(((ParenthesizedTree) tree).getExpression(), tested);
      case LOGICAL_COMPLEMENT -> test(((UnaryTree) tree).getExpression(), tested);
      case CONDITIONAL_AND, CONDITIONAL_OR -> testBoth((BinaryTree) tree, tested);
      case EQUAL_TO, NOT_EQUAL_TO -> testIdentity((BinaryTree) tree, tested);
      case INSTANCE_OF -> testType((InstanceOfTree) tree);
      default -> {
        Expression value = expressions.read(tree);
        tested.add(value.target());
        tested.addAll(value.arguments());
        yield switch (value.name()) {
          case "equals", "equal", "canEqual", "isEmpty", "isNull", "nonNull" -> true;
          default -> false;
        };
      }
    };
  }

  private boolean testBoth(BinaryTree tree, List<Expression> tested) {
    Body.Condition outer = body.condition();
    boolean left = test(tree.getLeftOperand(), tested);
    body.enter(List.copyOf(tested), left);
    boolean right = test(tree.getRightOperand(), tested);
    body.leaveTo(outer);
    return left && right;
  }

  private boolean testIdentity(BinaryTree tree, List<Expression> tested) {
    Expression left = expressions.read(tree.getLeftOperand());
    Expression right = expressions.read(tree.getRightOperand());
    tested.add(left);
    tested.add(right);
    if (isClass(left) && isClass(right)) {
      body.call(left, "equals", List.of(right));
      return true;
    }
    return (left == Expression.NULL || !left.isOpaque())
        && (right == Expression.NULL || !right.isOpaque());
  }

  private static boolean isClass(Expression value) {
    return value.name().startsWith("get") && value.name().endsWith("Class");
  }

  private boolean testType(InstanceOfTree tree) {
    Expression value = expressions.read(tree.getExpression());
    if (tree.getPattern() instanceof BindingPatternTree binding) {
      statements.declare(binding.getVariable(), value);
    } else {
      statements.scan(tree.getPattern(), null);
    }
    String type = ExpressionReader.simpleName(tree.getType());
    return !type.endsWith("Proxy") && !type.startsWith("Persistent");
  }
}
