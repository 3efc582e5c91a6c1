package dev.jpalint.internal.model;

/** How a value reaches the database. */
public enum Storage {
  /** One of the {@link BasicTypes}, as it is. */
  BASIC,
  /** An enum by position. */
  ENUM_ORDINAL,
  /** An enum by name. */
  ENUM_NAME,
  /** An enum by its {@code @EnumeratedValue} field. */
  ENUM_CODE,
  /** Through an attribute converter. */
  CONVERTED,
  /** Through a provider's own type mapping, such as {@code @Type} or JSON. */
  CUSTOM,
  /** As the columns of an embeddable. */
  EMBEDDED,
  /** A reference to an entity. It is a mistake unless the attribute is an association. */
  ENTITY,
  /** A collection or array of single values in one column, which not every provider can do. */
  PACKED,
  /** As the bytes of Java serialization. */
  SERIALIZED,
  /** In none of the ways above, so providers generally reject it. */
  UNMAPPABLE,
  /** Unknown, because the type does not resolve or is an unbound type variable. */
  UNKNOWN;

  /** Whether jpalint cannot tell how the value is stored. */
  public boolean isOpaque() {
    return this == CUSTOM || this == UNKNOWN;
  }

  public boolean isEnum() {
    return this == ENUM_ORDINAL || this == ENUM_NAME || this == ENUM_CODE;
  }
}
