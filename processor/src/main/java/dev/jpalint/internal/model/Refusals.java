package dev.jpalint.internal.model;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import org.jspecify.annotations.Nullable;

/** Which values a provider has no way to store, so that it does not start. */
final class Refusals {
  private Refusals() {}

  static boolean refuses(Provider provider, Attribute attribute, Value value) {
    JavaType type = value.type();
    boolean isKey = value == attribute.key();
    return switch (value.storage) {
      case ENTITY -> provider.isHibernate() && !type.isSerializable() && type.hasKnownSupertypes();
      case PACKED -> refusesPacked(provider, attribute, type);
      case SERIALIZED ->
          packsArrays(provider)
              && (type.isArray()
                  ? !canPack(value.element())
                  : Container.of(type) != Container.MAP && isPlainEmbeddable(value.element()));
      case UNMAPPABLE ->
          provider.isHibernate()
              ? hibernateRefuses(provider, attribute, value)
              : !isKey && !isInterface(type);
      default -> false;
    };
  }

  private static boolean refusesPacked(Provider provider, Attribute attribute, JavaType type) {
    if (type.isArray() || provider == ECLIPSELINK || type.isSerializable()) {
      return false;
    }
    return (provider == HIBERNATE_5 && !attribute.has(Jpa.LOB))
        || (packsArrays(provider) && type.isSubtypeOf("java.util.Queue"))
        || (provider == HIBERNATE_7 && attribute.nature().isPlural());
  }

  private static boolean hibernateRefuses(Provider provider, Attribute attribute, Value value) {
    JavaType type = value.type();
    if (provider == HIBERNATE_5) {
      return !attribute.has(Jpa.LOB);
    } else if (type.is("java.lang.Object")) {
      return !attribute.isFormula() && value.column().definition() == null;
    }
    JavaType element = value.element();
    return element == null
        || type.isRaw()
        || Container.of(type) == Container.MAP
        || !canPack(element);
  }

  private static boolean packsArrays(Provider provider) {
    return provider == HIBERNATE_6 || provider == HIBERNATE_7;
  }

  /** Whether Hibernate may be able to put values of a type into an SQL array. */
  private static boolean canPack(@Nullable JavaType element) {
    JavaClass javaClass = element == null ? null : element.declaration();
    return element == null
        || javaClass == null
        || element.is("java.lang.Object")
        || javaClass.has(Hibernate.STRUCT)
        || (element.isSerializable() && !isPlainEmbeddable(element))
        || !element.hasKnownSupertypes();
  }

  /** Hibernate tries to make an array of these even where it could serialize them. */
  private static boolean isPlainEmbeddable(@Nullable JavaType element) {
    JavaClass javaClass = element == null ? null : element.declaration();
    return javaClass != null && javaClass.has(Jpa.EMBEDDABLE) && !javaClass.has(Hibernate.STRUCT);
  }

  private static boolean isInterface(JavaType type) {
    JavaClass javaClass = type.declaration();
    return javaClass != null && javaClass.form() == JavaClass.Form.INTERFACE;
  }
}
