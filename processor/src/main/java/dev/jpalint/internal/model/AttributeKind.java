package dev.jpalint.internal.model;

/** The kind of mapping that an attribute has. */
public enum AttributeKind {
  BASIC,
  EMBEDDED,
  ELEMENT_COLLECTION,
  MANY_TO_ONE,
  ONE_TO_ONE,
  ONE_TO_MANY,
  MANY_TO_MANY,
  /** A kind that only one provider has, such as Hibernate's {@code @Any}. */
  PROVIDER_SPECIFIC;

  public boolean isToOne() {
    return this == MANY_TO_ONE || this == ONE_TO_ONE;
  }

  public boolean isToMany() {
    return this == ONE_TO_MANY || this == MANY_TO_MANY;
  }

  /** The kind that the other end of an association has. */
  public AttributeKind opposite() {
    return this == MANY_TO_ONE ? ONE_TO_MANY : this == ONE_TO_MANY ? MANY_TO_ONE : this;
  }

  public boolean isPlural() {
    return isToMany() || this == ELEMENT_COLLECTION;
  }
}
