package dev.jpalint.internal.rule.value;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.Findings;
import org.jspecify.annotations.Nullable;

/** Checks {@code @Embedded}, which applies only to a single embeddable. */
final class Embeddings {
  private Embeddings() {}

  static void check(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    JavaClass javaClass = value.type().declaration();
    if (attribute.kind() != AttributeKind.EMBEDDED
        || value.storage() == Storage.ENTITY
        || value.storage() == Storage.CONVERTED) {
      return;
    }

    if (value.storage() == Storage.EMBEDDED) {
      if (javaClass != null && !javaClass.has(Jpa.EMBEDDABLE)) {
        findings.add(
            attribute,
            "has @Embedded, but " + javaClass + " is no embeddable",
            ValueHarms.EMBEDDED_PLAIN_CLASS,
            Fix.advice("add @Embeddable to " + javaClass));
      }
    } else if (value.type().isEnum()) {
      findings.add(
          attribute,
          AnnotationMismatches.fault(attribute, Jpa.EMBEDDED),
          ValueHarms.EMBEDDED_ENUM,
          Fix.advice("write @Enumerated(EnumType.STRING) in place of @Embedded"));
    } else if (attribute.collectionKind() == CollectionKind.NONE
        || value.storage() == Storage.BASIC) {
      Harm harm = ValueHarms.embeddedBasic(value.type().toString());
      if (attribute.has(Jpa.ID) || attribute.has(Jpa.VERSION) || attribute.has(Jpa.BASIC)) {
        harm = harm.and(ValueHarms.EMBEDDED_BESIDE_BASIC_MAPPING);
      }
      AnnotationMismatches.report(attribute, Jpa.EMBEDDED, harm, findings);
    } else if (!isStruct(value.element())) {
      findings.add(
          attribute,
          "has @Embedded but is a collection",
          ValueHarms.EMBEDDED_COLLECTION,
          Fix.unsafe(
              "write @ElementCollection in place of @Embedded",
              new Change.RemoveAnnotation(attribute.member(), Jpa.EMBEDDED),
              new Change.AddAnnotation(attribute.member(), Jpa.ELEMENT_COLLECTION)));
    }
  }

  private static boolean isStruct(@Nullable JavaType type) {
    JavaClass javaClass = type == null ? null : type.declaration();
    return javaClass != null && javaClass.has(Hibernate.STRUCT);
  }
}
