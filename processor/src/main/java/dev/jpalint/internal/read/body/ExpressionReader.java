package dev.jpalint.internal.read.body;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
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
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Expression.Operation;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Reads expressions. The compiler has not resolved the names in them yet, so this class does. */
final class ExpressionReader {
  private final BodyReader statements;
  private final BodyBuilder body;
  private final Locals locals;
  private final JavaClass owner;
  private final StaticImports imports;
  private final Idioms idioms;
  private final ConditionReader conditions;

  ExpressionReader(
      BodyReader statements,
      BodyBuilder body,
      Locals locals,
      JavaClass owner,
      StaticImports imports) {
    this.statements = statements;
    this.body = body;
    this.locals = locals;
    this.owner = owner;
    this.imports = imports;
    this.idioms = new Idioms(body, owner);
    this.conditions = new ConditionReader(statements, this, body);
  }

  ConditionReader conditions() {
    return conditions;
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
              Operation.NEW,
              null,
              BodyBuilder.GROUP,
              readAll(((NewArrayTree) tree).getInitializers(), null));
      case CONDITIONAL_EXPRESSION -> conditional((ConditionalExpressionTree) tree);
      case ASSIGNMENT -> assign((AssignmentTree) tree);
      default -> {
        readForEffects(tree);
        yield Expression.UNKNOWN;
      }
    };
  }

  private void readForEffects(ExpressionTree tree) {
    switch (tree.getKind()) {
      case PLUS, MINUS, MULTIPLY, XOR -> combine((BinaryTree) tree);
      case PLUS_ASSIGNMENT -> {
        read(((CompoundAssignmentTree) tree).getVariable());
        body.callOnEach(List.of(read(((CompoundAssignmentTree) tree).getExpression())), "toString");
      }
      case CONDITIONAL_AND, CONDITIONAL_OR, EQUAL_TO, NOT_EQUAL_TO, INSTANCE_OF ->
          conditions.read(tree);
      case LAMBDA_EXPRESSION -> statements.lambda((LambdaExpressionTree) tree, null);
      default -> statements.readParts(tree);
    }
  }

  private void combine(BinaryTree tree) {
    Expression left = read(tree.getLeftOperand());
    Expression right = read(tree.getRightOperand());
    // Types are unknown here, so a + counts as arithmetic only if its left operand is a product, as
    // in 31 * hash + id.
    if (tree.getKind() != Tree.Kind.PLUS || tree.getLeftOperand().getKind() == Tree.Kind.MULTIPLY) {
      body.dereference(left);
      body.dereference(right);
    } else {
      // String concatenation calls toString() on its operands. If they are numbers after all,
      // recording that call does no harm.
      body.callOnEach(List.of(left, right), "toString");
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
      Expression target = body.dereference(read(select.getExpression()));
      boolean visits = Idioms.visitsElements(name);
      Expression element = visits ? body.add(Operation.ELEMENT, target, "", List.of()) : null;
      return call(select.getExpression(), target, name, readAll(tree.getArguments(), element));
    }
    List<Expression> arguments = readAll(tree.getArguments(), null);
    String imported =
        owner.findMethod(name, arguments.size()) == null ? imports.classOf(name) : null;
    return imported == null
        ? body.call(Expression.THIS, name, arguments)
        : idioms.staticCall(imported, name, arguments);
  }

  private Expression call(
      Tree qualifier, Expression target, String name, List<Expression> arguments) {
    return target == Expression.UNKNOWN && !name.equals("formatted")
        ? idioms.staticCall(simpleName(qualifier), name, arguments)
        : idioms.call(target, name, arguments);
  }

  /**
   * Reads a list of arguments. If {@code element} is given, a lambda or method reference among them
   * is applied to it.
   */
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

  /**
   * Reads a conditional expression. Its value is that of the one branch that can be tracked, such
   * as {@code a} in {@code a == null ? "" : a}. It is unknown if both branches can be tracked, or
   * if the condition is a guard.
   */
  private Expression conditional(ConditionalExpressionTree tree) {
    Body.Condition outer = body.condition();
    boolean isUnguarded = conditions.enter(tree.getCondition());
    Expression ifTrue = read(tree.getTrueExpression());
    Expression ifFalse = read(tree.getFalseExpression());
    body.leaveTo(outer);
    if (!isUnguarded || (!ifTrue.isOpaque() && !ifFalse.isOpaque())) {
      return Expression.UNKNOWN;
    }
    return ifTrue.isOpaque() && ifFalse != Expression.UNKNOWN ? ifFalse : ifTrue;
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
      conditions.enter(choice.getCondition());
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
    } else if (!locals.assign(name, body.ifUnguarded(value))) {
      body.assign(isInstanceField(name) ? Expression.THIS : Expression.UNKNOWN, name, value);
    }
    return value;
  }
}
