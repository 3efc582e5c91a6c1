package dev.jpalint.internal.model.code;

import java.util.Set;
import javax.lang.model.element.Modifier;

/** A class, field, method or constructor: something that a finding can be reported on. */
public interface Declaration {
  /** The simple name. */
  String name();

  /** The class that declares this member, or this class itself. */
  JavaClass owner();

  Set<Modifier> modifiers();

  /** The annotations in force, after a mapping file has replaced or added to the written ones. */
  Annotations annotations();

  /** The name that messages use: {@code Order} or {@code Order.status}. */
  String display();

  default boolean is(Modifier modifier) {
    return modifiers().contains(modifier);
  }

  default boolean has(AnnotationName annotationName) {
    return annotations().has(annotationName);
  }
}
