package dev.jpalint.internal.model.code;

import dev.jpalint.internal.text.Names;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The annotations of the specification. A container such as {@code JoinColumns} is unwrapped. */
public enum Jpa implements AnnotationName {
  ACCESS,
  ASSOCIATION_OVERRIDE,
  ATTRIBUTE_OVERRIDE,
  BASIC,
  CACHEABLE,
  COLLECTION_TABLE,
  COLUMN,
  CONVERT,
  CONVERTER,
  DISCRIMINATOR_COLUMN,
  DISCRIMINATOR_VALUE,
  ELEMENT_COLLECTION,
  EMBEDDABLE,
  EMBEDDED,
  EMBEDDED_ID,
  ENTITY,
  ENTITY_LISTENERS,
  ENUMERATED,
  ENUMERATED_VALUE,
  GENERATED_VALUE,
  ID,
  ID_CLASS,
  INDEX,
  INHERITANCE,
  JOIN_COLUMN,
  JOIN_TABLE,
  LOB,
  MANY_TO_MANY,
  MANY_TO_ONE,
  MAP_KEY,
  MAP_KEY_CLASS,
  MAP_KEY_COLUMN,
  MAP_KEY_ENUMERATED,
  MAP_KEY_JOIN_COLUMN,
  MAP_KEY_TEMPORAL,
  MAPPED_SUPERCLASS,
  MAPS_ID,
  NAMED_ENTITY_GRAPH,
  ONE_TO_MANY,
  ONE_TO_ONE,
  ORDER_BY,
  ORDER_COLUMN,
  POST_LOAD,
  POST_PERSIST,
  POST_REMOVE,
  POST_UPDATE,
  PRE_PERSIST,
  PRE_REMOVE,
  PRE_UPDATE,
  PRIMARY_KEY_JOIN_COLUMN,
  SECONDARY_TABLE,
  SEQUENCE_GENERATOR,
  TABLE,
  TABLE_GENERATOR,
  TEMPORAL,
  TRANSIENT,
  UNIQUE_CONSTRAINT,
  VERSION;

  private static final Map<String, Jpa> BY_NAME = new HashMap<>();

  static {
    for (Jpa annotation : values()) {
      BY_NAME.put(annotation.simpleName, annotation);
    }
  }

  private final String simpleName = Names.upperCamel(name());

  static @Nullable Jpa named(String simpleName) {
    return BY_NAME.get(simpleName);
  }

  @Override
  public Library library() {
    return Library.JPA;
  }

  @Override
  public String simpleName() {
    return simpleName;
  }

  /** The annotation as messages write it: {@code @JoinColumn}. */
  @Override
  public String toString() {
    return "@" + simpleName;
  }
}
