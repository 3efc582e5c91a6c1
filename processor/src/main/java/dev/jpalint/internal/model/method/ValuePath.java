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
 * A value in a method body, described by how it is reached from an instance of a managed type. For
 * example, {@code this.customer.address} has the path {@code customer}, {@code address}.
 *
 * @param path the attributes that lead from the instance to the value
 */
public record ValuePath(Shape shape, ManagedType type, List<Attribute> path) {
  /** What kind of value is at the end of the path. */
  public enum Shape {
    /**
     * The value of the last attribute or one of its elements; for an empty path, the instance
     * itself.
     */
    OBJECT,
    /** The collection instance that the provider manages. */
    COLLECTION,
    /** A copy, a view or a stream of a managed collection. */
    COPY,
    /** The argument of {@code equals}. */
    OTHER,
    CLASS_OF_OTHER
  }

  public static ValuePath of(ManagedType type) {
    return new ValuePath(Shape.OBJECT, type, List.of());
  }

  /**
   * Whether the type is an abstract entity with subclasses in the model. Every instance then
   * belongs to a subclass, so the subclass's methods are the ones that run.
   */
  public static boolean isAbstractWithSubclasses(ManagedType type) {
    return type instanceof Entity entity
        && !entity.subclasses().isEmpty()
        && entity.javaClass().is(Modifier.ABSTRACT);
  }

  /** The entity or embeddable that holds an attribute. */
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

  /** Whether the value is an entity that is reached through an association. */
  public boolean isAssociated() {
    Attribute last = attribute();
    return shape == Shape.OBJECT && last != null && last.association() != null;
  }

  /** The class of the value if it is an entity or an embeddable; otherwise null. */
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

  /** The attribute that is stored in the named field of this object. */
  @Nullable Attribute attributeInField(String field) {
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

  /** The attribute that matches a getter in name and type, for getters whose body is unknown. */
  @Nullable Attribute attributeOfGetter(Method getter) {
    if (!getter.isGetter()) {
      return null;
    }
    String property = getter.propertyName();
    for (Attribute attribute : members()) {
      if (Names.sameProperty(attribute.name(), property)
          && attribute.member().type().is(getter.type().name())) {
        return attribute;
      }
    }
    return null;
  }

  /**
   * The field that stores an attribute. With property access it is the field that the getter
   * returns; null if that is not known.
   */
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
