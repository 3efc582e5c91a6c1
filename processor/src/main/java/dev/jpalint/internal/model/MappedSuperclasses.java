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
    List<JavaType> layers = new ArrayList<>();
    layers.add(type);
    for (JavaType above = type.superclass(); above != null; above = above.superclass()) {
      JavaClass javaClass = above.declaration();
      ManagedType.Role role = javaClass == null ? null : ManagedType.Role.of(javaClass);
      if (role == ManagedType.Role.ENTITY) {
        break;
      }
      if (javaClass != null && javaClass.has(Jpa.MAPPED_SUPERCLASS)) {
        layers.add(above);
      }
    }
    Collections.reverse(layers);
    return layers;
  }

  /**
   * Whether the class and its superclasses all resolve, with their annotations, up to the parent
   * entity or the top of the hierarchy.
   */
  static boolean areVisible(JavaClass javaClass) {
    JavaClass layer = javaClass;
    while (layer.annotationsResolve()) {
      JavaClass parent = layer.parent();
      if (parent == null || parent.has(Jpa.ENTITY)) {
        return parent != null || layer.superclass() == null;
      }
      layer = parent;
    }
    return false;
  }
}
