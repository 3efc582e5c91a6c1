package dev.jpalint.internal.model.method;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Expression;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What a value in a method body is to the mapping.
 *
 * @param path the attributes that lead to it from an instance of the type
 */
public record ValuePath(Shape shape, ManagedType type, List<Attribute> path) {
  /** What stands at the end of the path. */
  public enum Shape {
    /** The value of the last attribute or one of its elements, or with no path the instance. */
    OBJECT,
    /** The very collection that the provider manages. */
    COLLECTION,
    /** A copy, a view or a stream of that collection. */
    COPY,
    /** The object that {@code equals} is given. */
    OTHER,
    CLASS_OF_OTHER
  }

  public static ValuePath of(ManagedType type) {
    return new ValuePath(Shape.OBJECT, type, List.of());
  }

  /** Whether every instance of a type is one of a subclass, whose methods are the ones that run. */
  public static boolean isOnlyExtended(ManagedType type) {
    return type instanceof Entity entity
        && !entity.subclasses().isEmpty()
        && entity.javaClass().is(Modifier.ABSTRACT);
  }

  /** The entity or embeddable that has an attribute as its member. */
  public static ValuePath holderOf(Attribute attribute) {
    Attribute parent = attribute.parent();
    return new ValuePath(
        Shape.OBJECT, attribute.owner(), parent == null ? List.of() : List.of(parent));
  }

  public ValuePath as(Shape other) {
    return new ValuePath(other, type, path);
  }

  ValuePath into(Attribute attribute) {
    List<Attribute> longer = new ArrayList<>(path);
    longer.add(attribute);
    return new ValuePath(
        attribute.kind().isPlural() ? Shape.COLLECTION : Shape.OBJECT, type, longer);
  }

  public @Nullable Attribute attribute() {
    return path.isEmpty() ? null : path.get(path.size() - 1);
  }

  public boolean holdsElements() {
    return shape == Shape.COLLECTION || shape == Shape.COPY;
  }

  /** Whether this is an entity that an association leads to. */
  public boolean isAssociated() {
    Attribute last = attribute();
    return shape == Shape.OBJECT && last != null && last.association() != null;
  }

  /** The class of an entity or an embeddable; null for any other value. */
  public @Nullable JavaClass javaClass() {
    Attribute last = attribute();
    if (last == null) {
      return type.javaClass();
    }
    boolean isManaged = last.association() != null || !last.value().parts().isEmpty();
    return isManaged ? last.value().type().declaration() : null;
  }

  List<Attribute> members() {
    Attribute last = attribute();
    Association association = last == null ? null : last.association();
    if (last != null && association == null) {
      return last.value().parts();
    }
    ManagedType holder = association == null ? type : association.target();
    if (holder instanceof Entity entity && !entity.isRoot()) {
      return entity.allAttributes();
    }
    return holder == null ? List.of() : holder.attributes();
  }

  /** The attribute that a field of this object holds. */
  @Nullable Attribute heldIn(String field) {
    List<Attribute> members = members();
    for (Attribute attribute : members) {
      if (attribute.name().equals(field)) {
        return attribute;
      }
    }
    for (Attribute attribute : members) {
      if (attribute.member() instanceof Method getter && field.equals(fieldReturnedBy(getter))) {
        return attribute;
      }
    }
    return null;
  }

  /** The attribute that a getter stands for by its name and its type. */
  @Nullable Attribute namedBy(Method getter) {
    String property = getter.propertyName();
    for (Attribute attribute : getter.isGetter() ? members() : List.<Attribute>of()) {
      if (Names.sameProperty(attribute.name(), property)
          && attribute.member().type().is(getter.type().name())) {
        return attribute;
      }
    }
    return null;
  }

  /** The field that holds an attribute, which for a property only the getter's body tells. */
  public static @Nullable Field fieldOf(Attribute attribute) {
    if (attribute.member() instanceof Field field) {
      return field;
    }
    String returned = fieldReturnedBy((Method) attribute.member());
    return returned == null ? null : attribute.member().owner().findField(returned);
  }

  private static @Nullable String fieldReturnedBy(Method getter) {
    Body body = getter.body();
    Expression result = body == null || body.results().size() != 1 ? null : body.results().get(0);
    return result != null && result.operation() == Expression.Operation.FIELD && result.isOnSelf()
        ? result.name()
        : null;
  }
}
