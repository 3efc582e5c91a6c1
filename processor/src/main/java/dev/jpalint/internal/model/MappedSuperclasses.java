package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Finds the classes from which a managed type inherits attributes. */
final class MappedSuperclasses {
  private MappedSuperclasses() {}

  /**
   * The mapped superclasses of a type, from the top down, followed by the type itself. Superclasses
   * above the nearest entity superclass are left out.
   */
  static List<JavaType> andSelf(JavaType type) {
    List<JavaType> mappedTypes = new ArrayList<>();
    mappedTypes.add(type);
    for (JavaType ancestor = type.superclass();
        ancestor != null;
        ancestor = ancestor.superclass()) {
      JavaClass javaClass = ancestor.declaration();
      ManagedType.Role role = javaClass == null ? null : ManagedType.Role.of(javaClass);
      if (role == ManagedType.Role.ENTITY) {
        break;
      }
      if (javaClass != null && javaClass.has(Jpa.MAPPED_SUPERCLASS)) {
        mappedTypes.add(ancestor);
      }
    }
    Collections.reverse(mappedTypes);
    return mappedTypes;
  }

  /**
   * Whether the class and its superclasses all resolve, with their annotations, up to the parent
   * entity or the top of the hierarchy.
   */
  static boolean areVisible(JavaClass javaClass) {
    JavaClass current = javaClass;
    while (current.annotationsResolve()) {
      JavaClass parent = current.parent();
      if (parent == null || parent.has(Jpa.ENTITY)) {
        return parent != null || current.superclass() == null;
      }
      current = parent;
    }
    return false;
  }
}
