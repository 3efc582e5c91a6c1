package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.Converter;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Equality;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.ConverterHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Hibernate detects a change to a converted value by comparing it with a copy. */
@AutoService(Rule.class)
public final class ConvertedValueEquality extends AttributeRule {
  private static final int JSON_CODE = 3001;
  private static final int XML_CODE = 2009;

  public ConvertedValueEquality() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("AnnotationTypeMismatch");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().nonPlain();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    boolean converted = value.storage() == Storage.CONVERTED;
    if ((!converted && !isDocument(attribute))
        || attribute.kind() != AttributeKind.BASIC
        || isNeverWritten(attribute)) {
      return;
    }
    JavaType type = value.type();
    // Hibernate compares the serialized bytes of a converted value, if it can.
    if (converted && (type.isSerializable() || !type.hasKnownSupertypes())) {
      return;
    }
    JavaClass culprit = comparedByIdentity(type);
    if (culprit != null) {
      findings.add(
          attribute,
          (converted ? "is converted" : "is stored as a document")
              + ", but "
              + culprit
              + " has no equals",
          ConverterHarms.VALUE_WITH_NO_EQUALS,
          Fix.advice("override equals and hashCode in " + culprit + " over all that is stored"));
    }
  }

  private static boolean isDocument(Attribute attribute) {
    Annotation jdbcType =
        attribute.value().storage() == Storage.CUSTOM
            ? attribute.annotations().get(Hibernate.JDBC_TYPE_CODE)
            : null;
    int code = jdbcType == null ? 0 : jdbcType.number("value", 0);
    return (code == JSON_CODE || code == XML_CODE)
        && !attribute.has(Hibernate.TYPE)
        && !attribute.has(Hibernate.JAVA_TYPE);
  }

  private static boolean isNeverWritten(Attribute attribute) {
    Converter converter = attribute.value().converter();
    JavaClass converterClass = converter == null ? null : converter.type().declaration();
    Entity entity = attribute.entity();
    return attribute.isPartOfId()
        || attribute.isFormula()
        || !attribute.value().column().isUpdatable()
        || statesMutability(attribute.member())
        || statesMutability(converterClass)
        || statesMutability(attribute.type().declaration())
        || (entity != null && entity.root().findInMappedClasses(Hibernate.IMMUTABLE) != null);
  }

  private static boolean statesMutability(@Nullable Declaration declaration) {
    return declaration != null
        && (declaration.has(Hibernate.IMMUTABLE) || declaration.has(Hibernate.MUTABILITY));
  }

  /** The mutable class with no {@code equals} that a type is, or that a collection of it holds. */
  private static @Nullable JavaClass comparedByIdentity(JavaType type) {
    JavaClass javaClass = type.declaration();
    if (javaClass == null || javaClass.has(Jpa.EMBEDDABLE) || javaClass.has(Jpa.ENTITY)) {
      return null;
    } else if (!type.name().startsWith("java.")) {
      return Equality.missingIn(javaClass).contains("equals") && isMutable(javaClass)
          ? javaClass
          : null;
    }
    for (JavaType argument :
        CollectionKind.of(type) == CollectionKind.NONE ? List.<JavaType>of() : type.arguments()) {
      JavaClass culprit = comparedByIdentity(argument);
      if (culprit != null) {
        return culprit;
      }
    }
    return null;
  }

  /** A converter may hand out shared instances of an immutable class, as of an enum. */
  private static boolean isMutable(JavaClass javaClass) {
    boolean mutable = false;
    for (JavaClass layer : javaClass.withSuperclasses()) {
      for (Field field : layer.fields()) {
        if (field.is(Modifier.STATIC) && field.type().is(javaClass.qualifiedName())) {
          return false;
        }
        mutable |= !field.is(Modifier.STATIC) && !field.is(Modifier.FINAL);
      }
    }
    return mutable;
  }
}
