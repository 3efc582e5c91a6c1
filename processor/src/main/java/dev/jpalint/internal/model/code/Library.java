package dev.jpalint.internal.model.code;

/** Where an annotation comes from, whichever namespace or version of the library is in use. */
public enum Library {
  JPA,
  HIBERNATE,
  ENVERS,
  ECLIPSELINK,
  VALIDATION,
  JACKSON,
  LOMBOK,
  SPRING_DATA,
  JDK,
  OTHER;

  private record Named(Library library, String simpleName) implements AnnotationName {}

  /** The annotation of this library with a simple name, such as {@code ToString.Exclude}. */
  public AnnotationName annotation(String simpleName) {
    return new Named(this, simpleName);
  }

  /** Whether this library's annotations are mapping annotations, which a provider reads. */
  public boolean isMapping() {
    return this == JPA || this == HIBERNATE || this == ECLIPSELINK;
  }
}
