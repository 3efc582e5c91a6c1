package dev.jpalint.internal.model.code;

/** Identifies an annotation type without naming its package. */
public interface AnnotationName {
  Library library();

  /**
   * The name without the package: {@code Column}, or {@code ToString.Exclude} for a nested type.
   */
  String simpleName();
}
