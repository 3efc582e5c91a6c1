package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import org.jspecify.annotations.Nullable;

/** Decides whether a provider has no way to store a value. */
final class UnstorableValues {
  private UnstorableValues() {}

  static boolean refuses(Provider provider, Attribute attribute, Value value) {
    JavaType type = value.type();
    boolean isKey = value == attribute.key();
    return switch (value.storage) {
      case ENTITY -> provider.isHibernate() && !type.isSerializable() && type.hasKnownSupertypes();
      case PACKED -> refusesPacked(provider, attribute, type);
      case SERIALIZED ->
          provider.has(Trait.STORES_COLLECTIONS_AS_ARRAYS)
              && (type.isArray()
                  ? !mayFitSqlArray(value.element())
                  : CollectionKind.of(type) != CollectionKind.MAP
                      && isPlainEmbeddable(value.element()));
      case UNMAPPABLE ->
          provider.isHibernate()
              ? hibernateRefuses(provider, attribute, value)
              : !isKey && !isInterface(type);
      default -> false;
    };
  }

  private static boolean refusesPacked(Provider provider, Attribute attribute, JavaType type) {
    if (type.isArray() || !provider.isHibernate() || type.isSerializable()) {
      return false;
    }
    return (provider.has(Trait.SERIALIZES_ANYTHING_UNDER_LOB) && !attribute.has(Jpa.LOB))
        || (provider.has(Trait.STORES_COLLECTIONS_AS_ARRAYS) && type.isSubtypeOf("java.util.Queue"))
        || (provider.has(Trait.REFUSES_COLLECTION_OF_COLLECTIONS) && attribute.kind().isPlural());
  }

  private static boolean hibernateRefuses(Provider provider, Attribute attribute, Value value) {
    JavaType type = value.type();
    if (provider.has(Trait.SERIALIZES_ANYTHING_UNDER_LOB)) {
      return !attribute.has(Jpa.LOB);
    } else if (type.is("java.lang.Object")) {
      return !attribute.isFormula() && value.column().definition() == null;
    }
    JavaType element = value.element();
    return element == null
        || type.isRaw()
        || CollectionKind.of(type) == CollectionKind.MAP
        || !mayFitSqlArray(element);
  }

  /** Whether Hibernate may be able to put values of a type into an SQL array. */
  private static boolean mayFitSqlArray(@Nullable JavaType element) {
    JavaClass javaClass = element == null ? null : element.declaration();
    return element == null
        || javaClass == null
        || element.is("java.lang.Object")
        || javaClass.has(Hibernate.STRUCT)
        || (element.isSerializable() && !isPlainEmbeddable(element))
        || !element.hasKnownSupertypes();
  }

  /**
   * Whether the type is an embeddable without {@code @Struct}. Hibernate tries to put such elements
   * into an SQL array even where it could serialize them.
   */
  private static boolean isPlainEmbeddable(@Nullable JavaType element) {
    JavaClass javaClass = element == null ? null : element.declaration();
    return javaClass != null && javaClass.has(Jpa.EMBEDDABLE) && !javaClass.has(Hibernate.STRUCT);
  }

  private static boolean isInterface(JavaType type) {
    JavaClass javaClass = type.declaration();
    return javaClass != null && javaClass.form() == JavaClass.Form.INTERFACE;
  }
}
