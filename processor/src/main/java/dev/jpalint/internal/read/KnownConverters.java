package dev.jpalint.internal.read;

import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Converter;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The auto-applied converters and the registered types that have been found so far. */
final class KnownConverters {
  private final List<Converter> autoApplied = new ArrayList<>();
  private final Set<String> registeredTypes = new HashSet<>();
  private final Set<JavaClass> seen = new HashSet<>();

  /**
   * Records the class if it is an auto-applied converter, and records the converters and types that
   * it or its package registers.
   */
  void consider(@Nullable JavaClass javaClass) {
    if (javaClass != null && seen.add(javaClass)) {
      Annotation converter = javaClass.annotations().get(Jpa.CONVERTER);
      if (converter != null && (converter.flag("autoApply", false) || !converter.isResolved())) {
        add(JavaType.of(javaClass));
      }
      register(javaClass.annotations());
      register(javaClass.packageAnnotations());
    }
  }

  void add(JavaType converterClass) {
    Converter converter = named(converterClass);
    if (converter.attributeType().isKnown()) {
      autoApplied.add(converter);
    } else if (!converterClass.hasKnownSupertypes()) {
      // A supertype is missing, so any of the type arguments may be the converted type. All of them
      // count as having a custom mapping.
      for (JavaType supertype : converterClass.withSupertypes()) {
        for (JavaType argument : supertype.arguments()) {
          registeredTypes.add(argument.name());
        }
      }
    }
  }

  /**
   * Adds a registered converter. The registration may name a domain type that differs from the
   * converter's own attribute type.
   */
  private void add(JavaType converterClass, @Nullable JavaType domainType) {
    if (domainType == null || domainType.is("void")) {
      add(converterClass);
    } else {
      autoApplied.add(
          new Converter(converterClass, domainType, named(converterClass).columnType(), false));
    }
  }

  private void register(Annotations annotations) {
    if (!annotations.hasAny(Library.HIBERNATE)) {
      return;
    }
    for (Annotation annotation : annotations) {
      JavaType converter =
          annotation.is(Hibernate.CONVERTER_REGISTRATION)
              ? annotation.classValue("converter")
              : null;
      if (converter != null && annotation.flag("autoApply", true)) {
        add(converter, annotation.classValue("domainType"));
      }
      boolean registers =
          annotation.is(Hibernate.TYPE_REGISTRATION)
              || annotation.is(Hibernate.JAVA_TYPE_REGISTRATION)
              || annotation.is(Hibernate.COMPOSITE_TYPE_REGISTRATION)
              || annotation.is(Hibernate.EMBEDDABLE_INSTANTIATOR_REGISTRATION)
              || annotation.is(Hibernate.TYPE_DEF);
      if (registers) {
        for (String element :
            List.of("basicClass", "javaType", "embeddableClass", "defaultForType")) {
          JavaType type = annotation.classValue(element);
          if (type != null) {
            registeredTypes.add(type.name());
          }
        }
      }
    }
  }

  static Converter named(JavaType converterClass) {
    for (JavaType supertype : converterClass.withSupertypes()) {
      if (isConverterInterface(supertype) && supertype.arguments().size() == 2) {
        return new Converter(
            converterClass,
            supertype.arguments().get(0),
            supertype.arguments().get(1),
            isTypedByBase(converterClass));
      }
    }
    return new Converter(converterClass, JavaType.unresolved("?"), JavaType.unresolved("?"), false);
  }

  private static boolean isConverterInterface(JavaType type) {
    return type.is(Libraries.JAKARTA + ".AttributeConverter")
        || type.is(Libraries.JAVAX + ".AttributeConverter");
  }

  /** Whether the converter gets its attribute type through a generic base class. */
  private static boolean isTypedByBase(JavaType converterClass) {
    JavaClass javaClass = converterClass.declaration();
    for (; javaClass != null; javaClass = javaClass.parent()) {
      for (JavaType implemented : javaClass.interfaces()) {
        if (isConverterInterface(implemented) && !implemented.isRaw()) {
          return implemented.arguments().get(0).isVariable();
        }
      }
    }
    return false;
  }

  @Nullable Converter autoApplied(JavaType type) {
    Converter ofSupertype = null;
    for (Converter converter : autoApplied) {
      JavaType converted = converter.attributeType();
      if (converted.boxedName().equals(type.boxedName())) {
        if (argumentsFit(converted, type)) {
          return converter;
        }
      } else if (ofSupertype == null && !converted.isEnum() && !BasicTypes.contains(type)) {
        JavaType asConverted = type.asSupertype(converted.name());
        ofSupertype =
            asConverted != null && argumentsFit(converted, asConverted) ? converter : null;
      }
    }
    return ofSupertype;
  }

  private static boolean argumentsFit(JavaType converted, JavaType type) {
    for (int i = 0; i < Math.min(converted.arguments().size(), type.arguments().size()); i++) {
      JavaType wanted = converted.arguments().get(i);
      JavaType given = type.arguments().get(i);
      if (wanted.isKnown()
          && given.isKnown()
          && !wanted.is("java.lang.Object")
          && !given.isSubtypeOf(wanted.name())) {
        return false;
      }
    }
    return true;
  }

  boolean isRegistered(JavaType type) {
    return registeredTypes.contains(type.name());
  }
}
