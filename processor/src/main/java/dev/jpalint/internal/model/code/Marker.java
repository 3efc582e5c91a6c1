package dev.jpalint.internal.model.code;

/** Identifies an annotation type without naming its package. */
public interface Marker {
  Library library();

  /** The name below the package: {@code Column}, or {@code ToString.Exclude} for a nested type. */
  String simpleName();
}
