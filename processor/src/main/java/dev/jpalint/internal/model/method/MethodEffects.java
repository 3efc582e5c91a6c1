package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.model.method.AttributeUse.Action;
import dev.jpalint.internal.model.method.ValuePath.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What a method does to the attributes of a type, including through the getters and helpers that it
 * calls. The analysis stops at the {@code toString}, {@code equals} and {@code hashCode} of
 * associated entities.
 */
public final class MethodEffects {
  private static final int MAX_DEPTH = 12;
  private static final int MAX_CALLS = 2_000;

  private final ValuePath root;
  private final List<AttributeUse> uses = new ArrayList<>();
  private final List<Method> callStack = new ArrayList<>();
  private final @Nullable ValuePath result;
  private int calls;
  private boolean mayCacheOrGuard;

  public MethodEffects(ValuePath root, Method method) {
    this.root = root;
    List<@Nullable ValuePath> arguments = new ArrayList<>();
    arguments.add(method.name().equals("equals") ? root.as(Shape.OTHER) : null);
    this.result = new Frame(root, true, List.of(method)).run(method, arguments);
  }

  public List<AttributeUse> uses() {
    return uses;
  }

  /**
   * The value that the method returns; null if it is unknown, or may come from several attributes.
   */
  @Nullable ValuePath result() {
    return result;
  }

  /**
   * Whether the method throws, or assigns a field other than a mapped collection. Such a method may
   * cache its result or guard against recursion.
   */
  public boolean mayCacheOrGuard() {
    return mayCacheOrGuard;
  }

  private static boolean isCollection(@Nullable ValuePath holder, String field) {
    Attribute attribute = holder == null ? null : holder.attributeInField(field);
    return attribute != null && attribute.kind().isPlural();
  }

  private boolean hasUsed(Attribute attribute) {
    for (AttributeUse use : uses) {
      if (use.value().attribute() == attribute) {
        return true;
      }
    }
    return false;
  }

  /** One invocation of a method, with the values that its expressions have in that invocation. */
  private final class Frame {
    private final ValuePath self;
    private final boolean isReachedUnguarded;
    private final List<Method> callers;
    private final Map<Expression, @Nullable ValuePath> values = new HashMap<>();
    private boolean isUnguarded;

    Frame(ValuePath self, boolean isReachedUnguarded, List<Method> callers) {
      this.self = self;
      this.isReachedUnguarded = isReachedUnguarded;
      this.isUnguarded = isReachedUnguarded;
      this.callers = callers;
    }

    @Nullable ValuePath run(Method method, List<@Nullable ValuePath> arguments) {
      Body body = method.body();
      if (body == null) {
        return self.shape() == Shape.OBJECT ? read(self, self.attributeOfGetter(method)) : null;
      } else if (callStack.size() == MAX_DEPTH
          || callStack.contains(method)
          || ++calls > MAX_CALLS) {
        return null;
      }
      values.put(Expression.THIS, self);
      values.put(Expression.SUPER, self);
      for (int i = 0; i < body.parameters().size() && i < arguments.size(); i++) {
        values.put(body.parameters().get(i), arguments.get(i));
      }
      callStack.add(method);
      for (Body.Step step : body.steps()) {
        isUnguarded = isReachedUnguarded && step.isUnguarded();
        values.put(step.action(), perform(step, method));
      }
      callStack.remove(callStack.size() - 1);
      return onlyResult(body);
    }

    private @Nullable ValuePath onlyResult(Body body) {
      ValuePath found = null;
      for (Expression returned : body.results()) {
        ValuePath valuePath = values.get(returned);
        if (valuePath != null && found != null && valuePath.attribute() != found.attribute()) {
          return null;
        }
        found = valuePath == null ? found : valuePath;
      }
      return found;
    }

    private @Nullable ValuePath perform(Body.Step step, Method method) {
      Expression action = step.action();
      ValuePath target = values.get(action.target());
      Expression.Operation operation = action.operation();
      mayCacheOrGuard |=
          operation == Expression.Operation.THROW
              || (operation == Expression.Operation.ASSIGNMENT
                  && !isCollection(target, action.name()));
      if (operation == Expression.Operation.CALL && action.name().equals("equals")) {
        noteClassComparison(action);
      }
      if (target == null) {
        return null;
      }
      return switch (operation) {
        case FIELD -> field(target, action.name());
        case CALL ->
            target.holdsElements() ? callOnElements(target, action) : call(target, action, method);
        case ELEMENT -> target.holdsElements() ? target.as(Shape.OBJECT) : target;
        case COPY -> target.holdsElements() ? target.as(Shape.COPY) : null;
        case ASSIGNMENT -> assign(target, step);
        case DEREFERENCE -> dereference(target, step);
        default -> null;
      };
    }

    private @Nullable ValuePath dereference(ValuePath value, Body.Step step) {
      if (step.condition() == null && callStack.size() == 1 && value.attribute() != null) {
        addUse(Action.DEREFERENCE, value, "");
      }
      return null;
    }

    private void noteClassComparison(Expression call) {
      List<Expression> operands = new ArrayList<>(call.arguments());
      operands.add(call.target());
      for (Expression operand : operands) {
        ValuePath valuePath = values.get(operand);
        if (valuePath != null && valuePath.shape() == Shape.CLASS_OF_OTHER) {
          addUse(Action.COMPARE_CLASS, valuePath, "");
        }
      }
    }

    private @Nullable ValuePath field(ValuePath holder, String name) {
      Attribute attribute = holder.holdsElements() ? null : holder.attributeInField(name);
      if (attribute != null && holder.shape() == Shape.OTHER) {
        addUse(Action.READ_OTHER, holder.into(attribute), "");
      }
      return holder.shape() == Shape.OBJECT ? read(holder, attribute) : null;
    }

    private @Nullable ValuePath read(ValuePath holder, @Nullable Attribute attribute) {
      if (attribute == null) {
        return null;
      }
      ValuePath valuePath = holder.into(attribute);
      addUse(Action.READ, valuePath, "");
      return valuePath;
    }

    private @Nullable ValuePath callOnElements(ValuePath collection, Expression call) {
      addUse(Action.CALL, collection, call.name());
      switch (call.name()) {
        case "toString", "hashCode" -> call(collection.as(Shape.OBJECT), call, null);
        case "get", "getFirst", "getLast", "next" -> {
          return collection.as(Shape.OBJECT);
        }
        case "stream", "iterator", "values", "sorted", "distinct", "toList", "toArray" -> {
          return collection.as(Shape.COPY);
        }
        case "collect" -> {
          String collector = call.arguments().size() == 1 ? call.arguments().get(0).name() : "";
          return collector.endsWith("List") || collector.endsWith("Set")
              ? collection.as(Shape.COPY)
              : null;
        }
        default -> {}
      }
      return null;
    }

    private @Nullable ValuePath call(ValuePath target, Expression call, @Nullable Method caller) {
      String name = call.name();
      if (target.shape() != Shape.OBJECT && name.equals("getClass")) {
        return target.as(Shape.CLASS_OF_OTHER);
      } else if (target.isAssociated() && ObjectMethods.NAMES.contains(name)) {
        addUse(Action.CALL, target, name);
        return null;
      }
      Method callee = callee(target, call, caller);
      // The argument of equals may be a proxy, which forwards every call except a private one to
      // the real object. So only its private methods are followed.
      if (callee == null || (target.shape() != Shape.OBJECT && !callee.is(Modifier.PRIVATE))) {
        return null;
      }
      List<@Nullable ValuePath> arguments = new ArrayList<>();
      for (Expression argument : call.arguments()) {
        arguments.add(values.get(argument));
      }
      List<Method> chain = new ArrayList<>(callers);
      if (target.path().size() == root.path().size()) {
        chain.add(callee);
      }
      return new Frame(target, isUnguarded, chain).run(callee, arguments);
    }

    private @Nullable Method callee(ValuePath target, Expression call, @Nullable Method caller) {
      int count = call.arguments().size();
      JavaClass runtimeType = target.javaClass();
      if (caller != null && call.isOnSelf()) {
        boolean isSuper = call.target() == Expression.SUPER;
        JavaClass staticType = isSuper ? caller.owner().parent() : caller.owner();
        Method staticCallee = staticType == null ? null : staticType.findCallee(call.name(), count);
        if (isSuper
            || staticType == runtimeType
            || staticCallee == null
            || staticCallee.is(Modifier.PRIVATE)
            || staticCallee.is(Modifier.STATIC)) {
          return staticCallee;
        }
      }
      return runtimeType == null ? null : runtimeType.findCallee(call.name(), count);
    }

    private @Nullable ValuePath assign(ValuePath holder, Body.Step step) {
      Attribute attribute =
          holder.shape() == Shape.OBJECT ? holder.attributeInField(step.action().name()) : null;
      if (attribute != null) {
        boolean replaces =
            isDifferentObject(step.action().arguments().get(0), attribute)
                && !isTested(attribute, step);
        addUse(replaces ? Action.REPLACE : Action.FILL, holder.into(attribute), "");
      }
      return null;
    }

    private boolean isDifferentObject(Expression value, Attribute attribute) {
      ValuePath valuePath = values.get(value);
      if (valuePath != null) {
        return valuePath.attribute() != attribute || valuePath.shape() == Shape.COPY;
      }
      // A call that reads the attribute, or receives it as an argument, may return the same object.
      return value != Expression.UNKNOWN
          && !(value.isOnSelf() && hasUsed(attribute))
          && !refersTo(value.target(), attribute)
          && !anyRefersTo(value.arguments(), attribute);
    }

    private boolean isTested(Attribute attribute, Body.Step step) {
      for (Body.Condition test = step.condition(); test != null; test = test.outer()) {
        if (anyRefersTo(test.tested(), attribute)) {
          return true;
        }
      }
      // A condition that cannot be analysed may depend on any earlier read of the attribute.
      return (!isUnguarded || callers.size() > 1) && hasUsed(attribute);
    }

    private boolean anyRefersTo(List<Expression> expressions, Attribute attribute) {
      for (Expression expression : expressions) {
        if (refersTo(expression, attribute)) {
          return true;
        }
      }
      return false;
    }

    private boolean refersTo(Expression expression, Attribute attribute) {
      ValuePath valuePath = values.get(expression);
      return valuePath != null
          && valuePath.attribute() == attribute
          && valuePath.shape() != Shape.COPY;
    }

    private void addUse(Action action, ValuePath valuePath, String name) {
      uses.add(new AttributeUse(action, valuePath, name, isUnguarded, callers));
    }
  }
}
