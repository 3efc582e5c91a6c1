package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.Trait;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides how each value is stored, which for converters and enums depends on the provider. */
final class StorageResolver {
  private static final List<AnnotationName> CUSTOM_VALUE =
      List.of(
          Hibernate.TYPE,
          Hibernate.JAVA_TYPE,
          Hibernate.JDBC_TYPE,
          Hibernate.COMPOSITE_TYPE,
          Library.ECLIPSELINK.annotation("Convert"));

  private static final List<AnnotationName> CUSTOM_KEY =
      List.of(
          Hibernate.MAP_KEY_TYPE,
          Hibernate.MAP_KEY_JAVA_TYPE,
          Hibernate.MAP_KEY_JDBC_TYPE,
          Hibernate.MAP_KEY_COMPOSITE_TYPE,
          Library.ECLIPSELINK.annotation("MapKeyConvert"));

  /**
   * The SQL type codes TINYINT, BIGINT, NUMERIC, DECIMAL, INTEGER, SMALLINT, ORDINAL_ENUM and
   * NAMED_ORDINAL_ENUM.
   */
  private static final Set<Integer> NUMBER_CODES = Set.of(-6, -5, 2, 3, 4, 5, 6002, 6003);

  /** The SQL type codes NCHAR, NVARCHAR, LONGVARCHAR, CHAR, VARCHAR, ENUM and NAMED_ENUM. */
  private static final Set<Integer> TEXT_CODES = Set.of(-15, -9, -1, 1, 12, 6000, 6001);

  private static final int ARRAY_CODE = 2003;

  private final Platform platform;
  private final Converters converters;

  StorageResolver(Platform platform, Converters converters) {
    this.platform = platform;
    this.converters = converters;
  }

  /** Sets the storage and the converter of an attribute's value or key. */
  void resolve(Attribute attribute, Value value, Overrides.@Nullable Entry convert) {
    boolean disabled = convert != null && convert.annotation().flag("disableConversion", false);
    if (convert != null && !disabled) {
      JavaType named = convert.annotation().classValue("converter");
      if (named != null) {
        value.converter = converters.named(named);
        value.convertSite = convert.site();
      } else if (convert.annotation().isResolved()
          && !convert.annotation().has("converter")
          && !convert.annotation().isFromXml()) {
        value.namelessConvertSite = convert.site();
      }
    }
    value.storage = storageOf(attribute, value, disabled);
  }

  private Storage storageOf(Attribute attribute, Value value, boolean conversionDisabled) {
    JavaType type = value.type();
    boolean isKey = value == attribute.key();
    boolean isTarget = !isKey && attribute.association() != null;
    if (!isKey && attribute.kind() == AttributeKind.PROVIDER_SPECIFIC) {
      return Storage.CUSTOM;
    }
    if (value.converter != null && !isTarget && !ignoresNamedConverter(attribute, value)) {
      return Storage.CONVERTED;
    }
    if (!isTarget && hasCustomType(attribute, value, isKey)) {
      return Storage.CUSTOM;
    }
    if (!type.isKnown()) {
      return Storage.UNKNOWN;
    }
    Storage natural = naturalStorage(attribute, value, isKey);
    if (isTarget || natural == Storage.ENTITY) {
      return natural;
    }
    if (!conversionDisabled && value.converter == null) {
      value.converter = autoApplied(attribute, value, natural);
      if (value.converter != null) {
        return Storage.CONVERTED;
      }
    }
    boolean hasKnownMapping = natural == Storage.BASIC || attribute.has(Jpa.ENUMERATED);
    if (!hasKnownMapping && converters.isRegistered(type, attribute.member().owner())) {
      return Storage.CUSTOM;
    }
    return natural;
  }

  private boolean ignoresNamedConverter(Attribute attribute, Value value) {
    return platform.anyHas(Trait.PREFERS_ENUMERATED_TO_CONVERTER)
        && value.type().isEnum()
        && value != attribute.key()
        && (attribute.isId() || "STRING".equals(enumType(attribute, false)));
  }

  private static boolean hasCustomType(Attribute attribute, Value value, boolean isKey) {
    Annotations annotations = attribute.annotations();
    if (annotations.areAllJpa()) {
      return false;
    }
    if (annotations.hasAny(isKey ? CUSTOM_KEY : CUSTOM_VALUE)
        || annotations.anyHasMetaAnnotation(Hibernate.TYPE)
        || annotations.anyHasMetaAnnotation(Hibernate.JDBC_TYPE_CODE)
        || hasCustomBinder(annotations)) {
      return true;
    }
    if (attribute.has(Hibernate.STRUCT) && CollectionKind.of(value.type()) != CollectionKind.NONE) {
      return true;
    }
    Integer code = jdbcCode(attribute, isKey);
    if (code == null
        || (code == ARRAY_CODE && CollectionKind.of(value.type()) != CollectionKind.NONE)) {
      return false;
    }
    return !value.type().isEnum() || !(NUMBER_CODES.contains(code) || TEXT_CODES.contains(code));
  }

  /** Hibernate's own binders, such as that of {@code @Comment}, leave the type as it is. */
  private static boolean hasCustomBinder(Annotations annotations) {
    for (Annotation annotation : annotations) {
      if (annotation.type().library() != Library.HIBERNATE
          && annotation.hasMetaAnnotation(Hibernate.ATTRIBUTE_BINDER_TYPE)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Integer jdbcCode(Attribute attribute, boolean isKey) {
    AnnotationName annotationName =
        isKey ? Hibernate.MAP_KEY_JDBC_TYPE_CODE : Hibernate.JDBC_TYPE_CODE;
    Annotation code = attribute.annotations().get(annotationName);
    return code == null ? null : code.number("value", Integer.MAX_VALUE);
  }

  /** How a value is stored if no converter or custom type applies to it. */
  private Storage naturalStorage(Attribute attribute, Value value, boolean isKey) {
    JavaType type = value.type();
    JavaClass javaClass = type.declaration();
    if (BasicTypes.contains(type)) {
      return Storage.BASIC;
    } else if (javaClass != null && type.isEnum()) {
      return enumStorage(attribute, javaClass, isKey);
    } else if (javaClass != null && javaClass.has(Jpa.ENTITY)) {
      return Storage.ENTITY;
    } else if (javaClass != null && !javaClass.annotationsResolve()) {
      return Storage.UNKNOWN;
    }
    CollectionKind collectionKind = CollectionKind.of(type);
    boolean embeds =
        collectionKind == CollectionKind.NONE && !isKey && isMappedAsEmbedded(attribute);
    boolean isTarget = !isKey && attribute.association() != null;
    if (javaClass != null && !isTarget && (embeds || javaClass.has(Jpa.EMBEDDABLE))) {
      return Storage.EMBEDDED;
    }
    if (collectionKind != CollectionKind.NONE && collectionKind != CollectionKind.MAP) {
      Storage packed = packedStorage(attribute, value, collectionKind.element(type));
      if (packed != null) {
        return packed;
      }
    }
    if (type.isArray() || type.isSerializable()) {
      return Storage.SERIALIZED;
    }
    return type.hasKnownSupertypes() ? Storage.UNMAPPABLE : Storage.UNKNOWN;
  }

  /**
   * Whether the attribute's mapping embeds its value. Hibernate also embeds the elements of an
   * element collection that has {@code @Embedded} or an {@code @AttributeOverride} for them.
   */
  private boolean isMappedAsEmbedded(Attribute attribute) {
    return attribute.kind() == AttributeKind.EMBEDDED
        || (attribute.kind() == AttributeKind.ELEMENT_COLLECTION
            && (attribute.has(Jpa.EMBEDDED) || overridesElement(attribute))
            && platform.includesHibernate());
  }

  private static boolean overridesElement(Attribute attribute) {
    String prefix = CollectionKind.of(attribute.type()) == CollectionKind.MAP ? "value." : "";
    for (Annotation annotation : attribute.annotations()) {
      if (annotation.is(Jpa.ATTRIBUTE_OVERRIDE) && annotation.text("name", "").startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Storage packedStorage(Attribute attribute, Value value, JavaType elementType) {
    if (!elementType.isKnown()) {
      return value.type().isRaw() ? null : Storage.UNKNOWN;
    }
    Value element = new Value(elementType, value.column());
    JavaClass javaClass = elementType.declaration();
    element.converter = converters.autoApplied(elementType);
    if (javaClass != null && elementType.isEnum()) {
      element.storage = enumStorage(attribute, javaClass, false);
      element.converter = autoApplied(attribute, element, element.storage);
    } else if (BasicTypes.contains(elementType)) {
      element.storage = Storage.BASIC;
    } else if (element.converter == null) {
      return null;
    }
    if (element.converter != null) {
      element.storage = Storage.CONVERTED;
    }
    value.packed = element;
    return Storage.PACKED;
  }

  private static Storage enumStorage(Attribute attribute, JavaClass enumClass, boolean isKey) {
    for (Field field : enumClass.fields()) {
      boolean isText = BasicTypes.familyOf(field.type()) == BasicTypes.Family.TEXT;
      if (field.has(Jpa.ENUMERATED_VALUE)
          && (isText || !"STRING".equals(enumType(attribute, isKey)))) {
        return Storage.ENUM_CODE;
      }
    }
    Integer code = jdbcCode(attribute, isKey);
    if (code != null && code != ARRAY_CODE) {
      return TEXT_CODES.contains(code) ? Storage.ENUM_NAME : Storage.ENUM_ORDINAL;
    }
    if (!enumClass.annotationsResolve() || !attribute.annotations().isResolved()) {
      return Storage.UNKNOWN;
    }
    return "STRING".equals(enumType(attribute, isKey)) ? Storage.ENUM_NAME : Storage.ENUM_ORDINAL;
  }

  private static @Nullable String enumType(Attribute attribute, boolean isKey) {
    return attribute.annotations().text(isKey ? Jpa.MAP_KEY_ENUMERATED : Jpa.ENUMERATED, "value");
  }

  private @Nullable Converter autoApplied(Attribute attribute, Value value, Storage natural) {
    boolean isKey = value == attribute.key();
    boolean optsOut =
        attribute.isId()
            || attribute.isVersion()
            || attribute.has(isKey ? Jpa.MAP_KEY_ENUMERATED : Jpa.ENUMERATED)
            || attribute.has(isKey ? Jpa.MAP_KEY_TEMPORAL : Jpa.TEMPORAL);
    boolean embeds = natural == Storage.EMBEDDED;
    if ((optsOut && platform.includesHibernate()) || (embeds && attribute.mapping() != null)) {
      return null;
    }
    // Searching class files is slow, so do it only where an unseen converter would make a finding
    // wrong.
    Converter converter =
        natural == Storage.BASIC || natural == Storage.ENUM_NAME || embeds
            ? converters.autoApplied(value.type())
            : converters.search(value.type(), attribute.member().owner());
    if (converter == null || !platform.anyHas(Trait.OVERLOOKS_SOME_ENUM_CONVERTERS)) {
      return converter;
    }
    boolean isElement = !isKey && attribute.kind() == AttributeKind.ELEMENT_COLLECTION;
    return value.type().isEnum() && (isElement || converter.inherited()) ? null : converter;
  }
}
