package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaType;

/** The kind of Java collection that a type is. */
public enum CollectionKind {
  NONE,
  /** A {@code Collection} that is neither a list nor a set. */
  COLLECTION,
  LIST,
  SET,
  MAP,
  ARRAY;

  public static CollectionKind of(JavaType type) {
    if (type.isArray()) {
      return ARRAY;
    }
    CollectionKind direct = named(type.name());
    if (direct != NONE || BasicTypes.contains(type) || type.isEnum()) {
      return direct;
    }
    // A later constant is more specific, so LIST and SET win over COLLECTION.
    CollectionKind found = NONE;
    for (JavaType supertype : type.withSupertypes()) {
      CollectionKind inherited = named(supertype.name());
      found = inherited.compareTo(found) > 0 ? inherited : found;
    }
    return found;
  }

  private static CollectionKind named(String name) {
    return switch (name) {
      case "java.util.Collection" -> COLLECTION;
      case "java.util.List" -> LIST;
      case "java.util.Set" -> SET;
      case "java.util.Map" -> MAP;
      default -> NONE;
    };
  }

  /** The type of the elements or map values; unresolved for a raw type. */
  JavaType element(JavaType type) {
    return switch (this) {
      case NONE -> type;
      case ARRAY -> type.arguments().get(0);
      case MAP -> argument(type, "java.util.Map", 1);
      case LIST -> argument(type, "java.util.List", 0);
      case SET -> argument(type, "java.util.Set", 0);
      case COLLECTION -> argument(type, "java.util.Collection", 0);
    };
  }

  static JavaType mapKey(JavaType type) {
    return argument(type, "java.util.Map", 0);
  }

  private static JavaType argument(JavaType type, String interfaceName, int index) {
    JavaType supertype = type.asSupertype(interfaceName);
    return supertype == null || index >= supertype.arguments().size()
        ? JavaType.unresolved("?")
        : supertype.arguments().get(index);
  }
}
