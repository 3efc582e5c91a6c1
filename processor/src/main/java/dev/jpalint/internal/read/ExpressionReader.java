package dev.jpalint.internal.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Expression.Sort;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads expressions. The compiler has not resolved their names yet, so that is done here. */
final class ExpressionReader {
  private final BodyReader statements;
  private final BodyBuilder body;
  private final Locals locals;
  private final JavaClass owner;
  private final ClassSource source;
  private final Idioms idioms;

  ExpressionReader(
      BodyReader statements, BodyBuilder body, Locals locals, JavaClass owner, ClassSource source) {
    this.statements = statements;
    this.body = body;
    this.locals = locals;
    this.owner = owner;
    this.source = source;
    this.idioms = new Idioms(body, owner);
  }

  static String simpleName(@Nullable Tree type) {
    if (type instanceof ParameterizedTypeTree generic) {
      return simpleName(generic.getType());
    } else if (type instanceof MemberSelectTree select) {
      return select.getIdentifier().toString();
    }
    return type instanceof IdentifierTree identifier ? identifier.getName().toString() : "";
  }

  Expression read(ExpressionTree tree) {
    return switch (tree.getKind()) {
      case NULL_LITERAL -> Expression.NULL;
      case IDENTIFIER -> variable(simpleName(tree));
      case MEMBER_SELECT -> select((MemberSelectTree) tree);
      case PARENTHESIZED -> read(((ParenthesizedTree) tree).getExpression());
      case TYPE_CAST -> read(((TypeCastTree) tree).getExpression());
      case METHOD_INVOCATION -> call((MethodInvocationTree) tree);
      case NEW_CLASS ->
          idioms.creation(
              simpleName(((NewClassTree) tree).getIdentifier()),
              readAll(((NewClassTree) tree).getArguments(), null));
      case NEW_ARRAY ->
          new Expression(
              Sort.NEW,
              null,
              BodyBuilder.GROUP,
              readAll(((NewArrayTree) tree).getInitializers(), null));
      case CONDITIONAL_EXPRESSION -> either((ConditionalExpressionTree) tree);
      case ASSIGNMENT -> assign((AssignmentTree) tree);
      default -> {
        perform(tree);
        yield Expression.UNKNOWN;
      }
    };
  }

  private void perform(ExpressionTree tree) {
    switch (tree.getKind()) {
      // An operand that is no number is turned into text, and for a number the call is harmless.
      case PLUS -> {
        BinaryTree sum = (BinaryTree) tree;
        body.callOnEach(
            List.of(read(sum.getLeftOperand()), read(sum.getRightOperand())), "toString");
      }
      case PLUS_ASSIGNMENT -> {
        read(((CompoundAssignmentTree) tree).getVariable());
        body.callOnEach(List.of(read(((CompoundAssignmentTree) tree).getExpression())), "toString");
      }
      case CONDITIONAL_AND, CONDITIONAL_OR, EQUAL_TO, NOT_EQUAL_TO, INSTANCE_OF ->
          test(tree, new ArrayList<>());
      case LAMBDA_EXPRESSION -> statements.lambda((LambdaExpressionTree) tree, null);
      default -> statements.readParts(tree);
    }
  }

  private Expression variable(String name) {
    Expression local = locals.get(name);
    if (local != null) {
      return local;
    } else if (name.equals("this") || name.equals("super")) {
      return name.equals("this") ? Expression.THIS : Expression.SUPER;
    }
    return isInstanceField(name) ? body.field(Expression.THIS, name) : Expression.UNKNOWN;
  }

  private boolean isInstanceField(String name) {
    Field field = owner.findField(name);
    return field != null && !field.is(Modifier.STATIC);
  }

  private Expression select(MemberSelectTree tree) {
    Expression target = read(tree.getExpression());
    String name = simpleName(tree);
    boolean isStatic = target == Expression.THIS && !isInstanceField(name);
    return target == Expression.UNKNOWN || isStatic ? Expression.UNKNOWN : body.field(target, name);
  }

  private Expression call(MethodInvocationTree tree) {
    String name = simpleName(tree.getMethodSelect());
    if (tree.getMethodSelect() instanceof MemberSelectTree select) {
      Expression target = read(select.getExpression());
      boolean visits = Idioms.visitsElements(name);
      Expression element = visits ? body.add(Sort.ELEMENT, target, "", List.of()) : null;
      return call(select.getExpression(), target, name, readAll(tree.getArguments(), element));
    }
    List<Expression> arguments = readAll(tree.getArguments(), null);
    String imported = source.staticImport(name);
    return imported == null || owner.findMethod(name, arguments.size()) != null
        ? body.call(Expression.THIS, name, arguments)
        : idioms.staticCall(imported, name, arguments);
  }

  private Expression call(
      Tree qualifier, Expression target, String name, List<Expression> arguments) {
    return target == Expression.UNKNOWN && !name.equals("formatted")
        ? idioms.staticCall(simpleName(qualifier), name, arguments)
        : idioms.call(target, name, arguments);
  }

  /** Reads arguments. A function among them is applied to the element, if there is one. */
  private List<Expression> readAll(
      @Nullable List<? extends ExpressionTree> trees, @Nullable Expression element) {
    List<Expression> values = new ArrayList<>();
    for (ExpressionTree tree : trees == null ? List.<ExpressionTree>of() : trees) {
      Expression value = Expression.UNKNOWN;
      if (tree instanceof LambdaExpressionTree lambda) {
        statements.lambda(lambda, element);
      } else if (tree instanceof MemberReferenceTree reference && element != null) {
        apply(reference, element);
      } else {
        value = read(tree);
      }
      values.add(value);
    }
    return values;
  }

  private void apply(MemberReferenceTree reference, Expression element) {
    ExpressionTree qualifier = reference.getQualifierExpression();
    Expression target = read(qualifier);
    String name = reference.getName().toString();
    call(qualifier, target, name, List.of(element));
    String type = simpleName(qualifier);
    boolean isUnbound = !type.isEmpty() && Character.isUpperCase(type.charAt(0));
    if (target == Expression.UNKNOWN && isUnbound) {
      body.call(element, name);
    }
  }

  /** The value of {@code a == null ? "" : a} is {@code a}; with two to follow it is unknown. */
  private Expression either(ConditionalExpressionTree tree) {
    Body.Condition outer = body.condition();
    boolean isRoutine = enterCondition(tree.getCondition());
    Expression one = read(tree.getTrueExpression());
    Expression other = read(tree.getFalseExpression());
    body.leaveTo(outer);
    if (!isRoutine || (!isFallback(one) && !isFallback(other))) {
      return Expression.UNKNOWN;
    }
    return isFallback(one) && other != Expression.UNKNOWN ? other : one;
  }

  private static boolean isFallback(Expression value) {
    return value == Expression.UNKNOWN
        || value == Expression.NULL
        || value.sort() == Sort.NEW
        || (value.sort() == Sort.CALL && value.target() == Expression.UNKNOWN);
  }

  private Expression assign(AssignmentTree tree) {
    ExpressionTree assigned = tree.getExpression();
    String name = simpleName(tree.getVariable());
    boolean isLocal = tree.getVariable() instanceof IdentifierTree && locals.get(name) != null;
    while (assigned instanceof ParenthesizedTree parenthesized) {
      assigned = parenthesized.getExpression();
    }
    if (!isLocal && assigned instanceof ConditionalExpressionTree choice) {
      Body.Condition outer = body.condition();
      enterCondition(choice.getCondition());
      store(tree.getVariable(), read(choice.getTrueExpression()));
      store(tree.getVariable(), read(choice.getFalseExpression()));
      body.leaveTo(outer);
      return Expression.UNKNOWN;
    }
    return store(tree.getVariable(), read(assigned));
  }

  private Expression store(ExpressionTree variable, Expression value) {
    String name = simpleName(variable);
    if (variable instanceof MemberSelectTree select) {
      body.assign(read(select.getExpression()), name, value);
    } else if (name.isEmpty()) {
      read(variable);
    } else if (!locals.assign(name, value)) {
      body.assign(isInstanceField(name) ? Expression.THIS : Expression.UNKNOWN, name, value);
    }
    return value;
  }

  /** Puts the steps that follow under a condition, and tells whether that is a routine one. */
  boolean enterCondition(ExpressionTree condition) {
    List<Expression> tested = new ArrayList<>();
    boolean isRoutine = test(condition, tested);
    body.enter(tested, isRoutine);
    return isRoutine;
  }

  private boolean test(ExpressionTree tree, List<Expression> tested) {
    return switch (tree.getKind()) {
      case PARENTHESIZED -> test(((ParenthesizedTree) tree).getExpression(), tested);
      case LOGICAL_COMPLEMENT -> test(((UnaryTree) tree).getExpression(), tested);
      case CONDITIONAL_AND, CONDITIONAL_OR -> testBoth((BinaryTree) tree, tested);
      case EQUAL_TO, NOT_EQUAL_TO -> testIdentity((BinaryTree) tree, tested);
      case INSTANCE_OF -> testType((InstanceOfTree) tree);
      default -> {
        Expression value = read(tree);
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
    Expression left = read(tree.getLeftOperand());
    Expression right = read(tree.getRightOperand());
    tested.add(left);
    tested.add(right);
    if (isClass(left) && isClass(right)) {
      body.call(left, "equals", List.of(right));
      return true;
    }
    return (left == Expression.NULL || !isFallback(left))
        && (right == Expression.NULL || !isFallback(right));
  }

  private static boolean isClass(Expression value) {
    return value.name().startsWith("get") && value.name().endsWith("Class");
  }

  private boolean testType(InstanceOfTree tree) {
    Expression value = read(tree.getExpression());
    if (tree.getPattern() instanceof BindingPatternTree binding) {
      statements.declare(binding.getVariable(), value);
    } else {
      statements.scan(tree.getPattern(), null);
    }
    String type = simpleName(tree.getType());
    return !type.endsWith("Proxy") && !type.startsWith("Persistent");
  }
}
