package dev.jpalint.internal.model.code;

import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A use of a type. A wildcard is represented by its upper bound, or by a type variable if it has
 * none.
 */
public final class JavaType {
  private enum Category {
    PRIMITIVE,
    DECLARED,
    ARRAY,
    VARIABLE,
    UNRESOLVED
  }

  private final Category category;
  private final String name;
  private final List<JavaType> arguments;
  private final @Nullable JavaClass declaration;

  private JavaType(
      Category category, String name, List<JavaType> arguments, @Nullable JavaClass declaration) {
    this.category = category;
    this.name = name;
    this.arguments = arguments;
    this.declaration = declaration;
  }

  /** A primitive type or {@code void}, by its keyword. */
  public static JavaType primitive(String keyword) {
    return new JavaType(Category.PRIMITIVE, keyword, List.of(), null);
  }

  public static JavaType of(JavaClass declaration) {
    return of(declaration, List.of());
  }

  public static JavaType of(JavaClass declaration, List<JavaType> arguments) {
    return new JavaType(Category.DECLARED, declaration.qualifiedName(), arguments, declaration);
  }

  public static JavaType arrayOf(JavaType component) {
    return new JavaType(Category.ARRAY, component.name + "[]", List.of(component), null);
  }

  public static JavaType variable(String name) {
    return new JavaType(Category.VARIABLE, name, List.of(), null);
  }

  public static JavaType unresolved(String name) {
    return new JavaType(Category.UNRESOLVED, name, List.of(), null);
  }

  /** The erased qualified name: {@code int}, {@code java.util.List} or {@code byte[]}. */
  public String name() {
    return name;
  }

  /** The name of the wrapper class for a primitive, and {@link #name()} for any other type. */
  public String boxedName() {
    if (!isPrimitive()) {
      return name;
    }
    return switch (name) {
      case "int" -> "java.lang.Integer";
      case "char" -> "java.lang.Character";
      default -> "java.lang." + Names.capitalize(name);
    };
  }

  /** The type arguments, or the component of an array. */
  public List<JavaType> arguments() {
    return arguments;
  }

  public @Nullable JavaClass declaration() {
    return declaration;
  }

  public boolean is(String erasedName) {
    return name.equals(erasedName);
  }

  public boolean isPrimitive() {
    return category == Category.PRIMITIVE;
  }

  public boolean isArray() {
    return category == Category.ARRAY;
  }

  public boolean isVariable() {
    return category == Category.VARIABLE;
  }

  public boolean isEnum() {
    return declaration != null && declaration.form() == JavaClass.Form.ENUM;
  }

  /** Whether this is a generic class used with no type arguments. */
  public boolean isRaw() {
    return declaration != null && arguments.isEmpty() && !declaration.typeParameters().isEmpty();
  }

  /** Whether the erased type is known: it resolves, and is not an unbound type variable. */
  public boolean isKnown() {
    return isArray() ? arguments.get(0).isKnown() : isPrimitive() || declaration != null;
  }

  /**
   * Whether this type and all its supertypes resolve, so that {@link #isSubtypeOf} can be trusted
   * when it returns false.
   */
  public boolean hasKnownSupertypes() {
    for (JavaType supertype : withSupertypes()) {
      if (!supertype.isKnown()) {
        return false;
      }
    }
    return true;
  }

  public boolean isSubtypeOf(String erasedName) {
    return asSupertype(erasedName) != null;
  }

  public boolean isSerializable() {
    return isSubtypeOf("java.io.Serializable");
  }

  /**
   * The named supertype with its type arguments filled in, such as {@code Collection<Order>} for a
   * {@code List<Order>}; null if there is no such supertype.
   */
  public @Nullable JavaType asSupertype(String erasedName) {
    if (is(erasedName)) {
      return this;
    }
    for (JavaType supertype : withSupertypes()) {
      if (supertype.is(erasedName)) {
        return supertype;
      }
    }
    return null;
  }

  /** This type and, once each, its superclasses and interfaces other than {@code Object}. */
  public List<JavaType> withSupertypes() {
    List<JavaType> found = new ArrayList<>();
    found.add(this);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      JavaType type = found.get(i);
      JavaType superclass = type.superclass();
      if (superclass != null && seen.add(superclass.name)) {
        found.add(superclass);
      }
      if (type.declaration != null) {
        for (JavaType implemented : type.declaration.interfaces()) {
          if (seen.add(implemented.name)) {
            found.add(type.resolve(implemented));
          }
        }
      }
    }
    return found;
  }

  /** The superclass with this type's arguments filled in, unless it is {@code Object}. */
  public @Nullable JavaType superclass() {
    JavaType superclass = declaration == null ? null : declaration.superclass();
    return superclass == null ? null : resolve(superclass);
  }

  /**
   * Substitutes this type's arguments into a type that its class declares. For {@code Base<Long>},
   * the type of a field {@code T id} becomes {@code Long}.
   */
  public JavaType resolve(JavaType declared) {
    if (declaration == null || arguments.isEmpty()) {
      return declared;
    }
    if (declared.isVariable()) {
      int index = declaration.typeParameters().indexOf(declared.name);
      return index >= 0 && index < arguments.size() ? arguments.get(index) : declared;
    }
    if (declared.arguments.isEmpty()) {
      return declared;
    }
    List<JavaType> resolved = new ArrayList<>();
    for (JavaType argument : declared.arguments) {
      resolved.add(resolve(argument));
    }
    return declared.isArray()
        ? arrayOf(resolved.get(0))
        : new JavaType(declared.category, declared.name, resolved, declared.declaration);
  }

  /** The type as messages write it, with simple names: {@code List<Order>}. */
  @Override
  public String toString() {
    if (isArray()) {
      return arguments.get(0) + "[]";
    }
    StringJoiner text = new StringJoiner(", ", "<", ">").setEmptyValue("");
    for (JavaType argument : arguments) {
      text.add(argument.toString());
    }
    return Names.simple(name) + text;
  }
}
