package dev.jpalint.internal.read.body;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Expression.Operation;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the statements of a method body, and tracks the scopes and the conditions that apply to
 * each step.
 */
public final class BodyReader extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final BodyBuilder body = new BodyBuilder();
  private final Locals locals = new Locals();
  private final ExpressionReader expressions;
  private boolean returnsPrimitive;
  private int lambdaDepth;
  private int exitsRead;

  private BodyReader(JavaClass owner, StaticImports imports) {
    this.expressions = new ExpressionReader(this, body, locals, owner, imports);
  }

  /** Reads the initializer blocks and then the method, if there is one, as a single body. */
  public static Body read(
      JavaClass owner, StaticImports imports, List<BlockTree> blocks, @Nullable MethodTree method) {
    BodyReader reader = new BodyReader(owner, imports);
    reader.scan(blocks, null);
    if (method != null) {
      reader.returnsPrimitive = method.getReturnType() instanceof PrimitiveTypeTree;
      for (VariableTree parameter : method.getParameters()) {
        reader.declare(parameter, reader.body.parameter());
      }
      reader.scan(method.getBody(), null);
    }
    return reader.body.build();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree instanceof ExpressionTree expression) {
      expressions.read(expression);
    } else if (tree != null) {
      statement(tree);
    }
    return null;
  }

  private void statement(Tree tree) {
    switch (tree.getKind()) {
      case VARIABLE -> {
        ExpressionTree value = ((VariableTree) tree).getInitializer();
        declare((VariableTree) tree, value == null ? Expression.NULL : expressions.read(value));
      }
      case BLOCK, CATCH, TRY -> {
        int scope = locals.open();
        tree.accept(this, null);
        locals.close(scope);
      }
      case IF -> readIf((IfTree) tree);
      case FOR_LOOP -> loop((ForLoopTree) tree);
      case ENHANCED_FOR_LOOP -> loop((EnhancedForLoopTree) tree);
      case SWITCH ->
          readSwitch(((SwitchTree) tree).getExpression(), ((SwitchTree) tree).getCases());
      case RETURN -> result(((ReturnTree) tree).getExpression());
      case BREAK, CONTINUE -> exitsRead++;
      case THROW -> {
        exitsRead++;
        scan(((ThrowTree) tree).getExpression(), null);
        body.add(Operation.THROW, Expression.UNKNOWN, "", List.of());
      }
      // In a local or anonymous class, names and "this" mean something else.
      case CLASS, INTERFACE, ENUM, RECORD -> {}
      default -> tree.accept(this, null);
    }
  }

  void declare(VariableTree variable, Expression value) {
    String type = ExpressionReader.simpleName(variable.getType());
    locals.declare(
        variable.getName().toString(),
        Idioms.isBuilder(type) && value.operation() != Operation.NEW
            ? Expression.of(Operation.NEW, type)
            : value);
  }

  private void result(@Nullable ExpressionTree returned) {
    exitsRead++;
    Expression value = returned == null ? null : expressions.read(returned);
    if (value != null && lambdaDepth == 0) {
      body.result(returnsPrimitive ? body.dereference(value) : value);
    }
  }

  private void readIf(IfTree tree) {
    Body.Condition outer = body.condition();
    int scope = locals.open();
    expressions.conditions().enter(tree.getCondition());
    int exitsBefore = exitsRead;
    scan(tree.getThenStatement(), null);
    scan(tree.getElseStatement(), null);
    // If a branch exits early, the rest of the body depends on the condition too, and its pattern
    // variables stay in scope.
    if (exitsRead == exitsBefore) {
      body.leaveTo(outer);
      locals.close(scope);
    }
  }

  private void loop(ForLoopTree tree) {
    int scope = locals.open();
    scan(tree.getInitializer(), null);
    scan(tree.getCondition(), null);
    scan(tree.getStatement(), null);
    scan(tree.getUpdate(), null);
    locals.close(scope);
  }

  private void loop(EnhancedForLoopTree tree) {
    int scope = locals.open();
    Expression elements = expressions.read(tree.getExpression());
    body.call(elements, "iterator");
    declare(tree.getVariable(), body.add(Operation.ELEMENT, elements, "", List.of()));
    scan(tree.getStatement(), null);
    locals.close(scope);
  }

  /** Reads the subexpressions of an expression whose own value is not tracked. */
  void readParts(ExpressionTree tree) {
    if (tree instanceof SwitchExpressionTree choice) {
      readSwitch(choice.getExpression(), choice.getCases());
    } else {
      tree.accept(this, null);
    }
  }

  private void readSwitch(ExpressionTree selector, List<? extends Tree> cases) {
    Body.Condition outer = body.condition();
    int scope = locals.open();
    expressions.conditions().enter(selector);
    scan(cases, null);
    locals.close(scope);
    body.leaveTo(outer);
  }

  /**
   * Reads the body of a lambda.
   *
   * @param element the collection element that the lambda is called with; if null, the lambda may
   *     never run, so its steps count as guarded
   */
  void lambda(LambdaExpressionTree tree, @Nullable Expression element) {
    Body.Condition outer = body.condition();
    int scope = locals.open();
    body.enter(List.of(), element != null);
    int remaining = tree.getParameters().size();
    for (VariableTree parameter : tree.getParameters()) {
      // The element goes to the last parameter, which for a map's (key, value) is the value.
      declare(parameter, --remaining == 0 && element != null ? element : Expression.UNKNOWN);
    }
    lambdaDepth++;
    scan(tree.getBody(), null);
    lambdaDepth--;
    locals.close(scope);
    body.leaveTo(outer);
  }
}
