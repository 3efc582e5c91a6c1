package dev.jpalint.internal.model.code;

/** Where an annotation comes from, whichever namespace or version of the library is in use. */
public enum Library {
  JPA,
  HIBERNATE,
  ECLIPSELINK,
  VALIDATION,
  JACKSON,
  LOMBOK,
  SPRING_DATA,
  JDK,
  OTHER;

  /** Its place in a set of these that is one {@code int}. */
  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  final int bit = 1 << ordinal();

  private record Named(Library library, String simpleName) implements Marker {}

  /** The annotation of this library with a simple name, such as {@code ToString.Exclude}. */
  public Marker marker(String simpleName) {
    return new Named(this, simpleName);
  }

  /** Whether a provider reads this library's annotations as mapping. */
  public boolean isMapping() {
    return this == JPA || this == HIBERNATE || this == ECLIPSELINK;
  }
}
