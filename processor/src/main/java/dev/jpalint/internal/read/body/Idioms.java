package dev.jpalint.internal.read.body;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Expression.Operation;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Describes what common helper methods of the JDK, Guava and Commons Lang do with their arguments.
 */
final class Idioms {
  private final BodyBuilder body;
  private final JavaClass owner;

  Idioms(BodyBuilder body, JavaClass owner) {
    this.body = body;
    this.owner = owner;
  }

  /**
   * Whether a simple class name is that of a known fluent builder, such as {@code StringBuilder}.
   */
  static boolean isBuilder(String type) {
    return switch (type) {
      case "StringBuilder", "StringBuffer", "ToStringHelper", "ToStringCreator" -> true;
      case "ToStringBuilder", "HashCodeBuilder", "EqualsBuilder" -> true;
      default -> false;
    };
  }

  /** Whether a method of a collection or stream calls its function argument on each element. */
  static boolean visitsElements(String method) {
    return switch (method) {
      case "forEach", "forEachOrdered", "map", "mapToInt", "mapToLong", "flatMap" -> true;
      case "filter", "peek", "anyMatch", "allMatch", "noneMatch", "ifPresent" -> true;
      default -> false;
    };
  }

  Expression creation(String type, List<Expression> arguments) {
    boolean copies =
        switch (type) {
          case "ArrayList", "LinkedList", "HashSet", "LinkedHashSet", "TreeSet" -> true;
          case "HashMap", "LinkedHashMap", "TreeMap" -> true;
          default -> false;
        };
    return copies && arguments.size() == 1
        ? copy(arguments.get(0))
        : Expression.of(Operation.NEW, type);
  }

  private Expression copy(Expression original) {
    body.call(original, "iterator");
    return body.add(Operation.COPY, original, "", List.of());
  }

  Expression staticCall(String type, String method, List<Expression> arguments) {
    Expression first = arguments.isEmpty() ? Expression.UNKNOWN : arguments.get(0);
    switch (type + "." + method) {
      case "String.valueOf",
          "String.format",
          "MessageFormat.format",
          "Objects.toString",
          "Arrays.toString",
          "Arrays.deepToString" ->
          body.callOnEach(arguments, "toString");
      case "Objects.hash",
          "Objects.hashCode",
          "Arrays.hashCode",
          "Arrays.deepHashCode",
          "ObjectUtils.hashCode",
          "ObjectUtils.nullSafeHashCode" ->
          body.callOnEach(arguments, "hashCode");
      case "Objects.equals",
          "Objects.equal",
          "Objects.deepEquals",
          "ObjectUtils.equals",
          "ObjectUtils.nullSafeEquals" ->
          compare(arguments);
      case "ToStringBuilder.reflectionToString",
          "ReflectionToStringBuilder.toString",
          "HashCodeBuilder.reflectionHashCode" ->
          reflect(arguments, method);
      case "Long.hashCode", "Integer.hashCode", "Math.toIntExact" -> body.dereference(first);
      case "MoreObjects.toStringHelper", "Objects.toStringHelper" -> {
        return Expression.of(Operation.NEW, "ToStringHelper");
      }
      case "Objects.requireNonNull", "Optional.of", "Optional.ofNullable" -> {
        return first;
      }
      case "Arrays.asList", "List.of" -> {
        return new Expression(Operation.NEW, null, BodyBuilder.GROUP, arguments);
      }
      case "Collections.unmodifiableList",
          "Collections.unmodifiableSet",
          "Collections.unmodifiableMap" -> {
        return body.add(Operation.COPY, first, "", List.of());
      }
      case "List.copyOf",
          "Set.copyOf",
          "Map.copyOf",
          "ImmutableList.copyOf",
          "ImmutableSet.copyOf" -> {
        return copy(first);
      }
      default -> {}
    }
    return body.call(Expression.UNKNOWN, method, arguments);
  }

  Expression call(Expression target, String method, List<Expression> arguments) {
    if (method.equals("formatted")) {
      body.callOnEach(arguments, "toString");
    }
    boolean adds = method.startsWith("append") || method.startsWith("add");
    if (target.operation() != Operation.NEW || !isBuilder(target.name())) {
      return body.call(target, method, arguments);
    } else if (adds) {
      append(target.name(), arguments);
    }
    return adds || method.equals("omitNullValues") ? target : Expression.UNKNOWN;
  }

  private void append(String builder, List<Expression> arguments) {
    switch (builder) {
      case "EqualsBuilder" -> compare(arguments);
      case "HashCodeBuilder" -> body.callOnEach(arguments, "hashCode");
      // ToStringBuilder detects cycles. It loads a lazy collection but never recurses endlessly, so
      // the use is recorded as an iteration.
      case "ToStringBuilder" -> body.callOnEach(arguments, "iterator");
      default -> body.callOnEach(arguments, "toString");
    }
  }

  private void compare(List<Expression> pair) {
    if (pair.size() == 2) {
      body.call(pair.get(0), "equals", List.of(pair.get(1)));
    }
  }

  /**
   * Records the reads of Commons Lang's reflective helpers. They read every field that is not
   * excluded, and they detect cycles.
   */
  private void reflect(List<Expression> arguments, String method) {
    if (arguments.size() != 1 || arguments.get(0) != Expression.THIS) {
      return;
    }
    for (JavaClass type : owner.withSuperclasses()) {
      for (Field field : type.fields()) {
        if (!field.is(Modifier.STATIC) && !field.is(Modifier.TRANSIENT) && !isExcluded(field)) {
          Expression value = body.field(Expression.THIS, field.name());
          if (!method.equals("reflectionHashCode")) {
            body.call(value, "iterator");
          }
        }
      }
    }
  }

  private static boolean isExcluded(Field field) {
    for (Annotation annotation : field.annotations()) {
      if (annotation.type().packageName().startsWith("org.apache.commons.lang")) {
        return true;
      }
    }
    return false;
  }
}
