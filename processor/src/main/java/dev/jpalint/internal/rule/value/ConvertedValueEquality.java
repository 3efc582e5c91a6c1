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

/**
 * Reports a converted, JSON or XML value whose mutable class has no {@code equals}. Hibernate
 * detects changes by comparing the value with a copy, so it updates the row at every flush.
 */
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
    JavaClass withoutEquals = comparedByIdentity(type);
    if (withoutEquals != null) {
      findings.add(
          attribute,
          (converted ? "is converted" : "is stored as a document")
              + ", but "
              + withoutEquals
              + " has no equals",
          ConverterHarms.VALUE_WITH_NO_EQUALS,
          Fix.advice(
              "override equals and hashCode in " + withoutEquals + " over all that is stored"));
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

  /**
   * Returns the type, or the element type of a collection, if it is a mutable class without {@code
   * equals}.
   */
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
      JavaClass withoutEquals = comparedByIdentity(argument);
      if (withoutEquals != null) {
        return withoutEquals;
      }
    }
    return null;
  }

  /**
   * A class with static instances of itself counts as immutable, because a converter may return
   * those shared instances, as it would for an enum.
   */
  private static boolean isMutable(JavaClass javaClass) {
    boolean mutable = false;
    for (JavaClass current : javaClass.withSuperclasses()) {
      for (Field field : current.fields()) {
        if (field.is(Modifier.STATIC) && field.type().is(javaClass.qualifiedName())) {
          return false;
        }
        mutable |= !field.is(Modifier.STATIC) && !field.is(Modifier.FINAL);
      }
    }
    return mutable;
  }
}
