package dev.jpalint.internal.model.code;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Whether the instances of a class compare by value. */
public final class Equality {
  private Equality() {}

  /**
   * Which of {@code equals} and {@code hashCode} a class inherits from {@code Object}. The list is
   * also empty if that cannot be judged: the type is not a concrete class, or a superclass or an
   * annotation does not resolve.
   */
  public static List<String> missingIn(JavaClass javaClass) {
    if (javaClass.form() != JavaClass.Form.CLASS
        || javaClass.is(Modifier.ABSTRACT)
        || !javaClass.superclassesResolve()) {
      return List.of();
    }
    List<String> missing = new ArrayList<>(List.of("equals", "hashCode"));
    for (JavaClass declaring : javaClass.withSuperclasses()) {
      if (!declaring.annotationsResolve()) {
        return List.of();
      }
      for (Method method : declaring.methods()) {
        if (method.isObjectMethod()) {
          missing.remove(method.name());
        }
      }
    }
    return missing;
  }
}
