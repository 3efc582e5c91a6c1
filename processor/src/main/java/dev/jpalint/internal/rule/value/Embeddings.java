package dev.jpalint.internal.rule.value;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import org.jspecify.annotations.Nullable;

/** Checks {@code @Embedded}, which is made for a single embeddable. */
final class Embeddings {
  private Embeddings() {}

  static void check(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    JavaClass javaClass = value.type().declaration();
    if (attribute.nature() != Nature.EMBEDDED
        || value.storage() == Storage.ENTITY
        || value.storage() == Storage.CONVERTED) {
      return;
    }
    Harm harm = Harm.on(Misfits.refusal(attribute), ECLIPSELINK);
    if (value.storage() == Storage.EMBEDDED) {
      if (javaClass != null && !javaClass.has(Jpa.EMBEDDABLE)) {
        findings.add(
            attribute,
            "has @Embedded, but " + javaClass + " is no embeddable",
            harm,
            Fix.advice("add @Embeddable to " + javaClass));
      }
    } else if (value.type().isEnum()) {
      findings.add(
          attribute,
          Misfits.fault(attribute, Jpa.EMBEDDED),
          harm.andOnHibernate("takes the enum for an embeddable, and loses its value"),
          Fix.advice("write @Enumerated(EnumType.STRING) in place of @Embedded"));
    } else if (attribute.container() == Container.NONE || value.storage() == Storage.BASIC) {
      Misfits.report(
          attribute,
          Jpa.EMBEDDED,
          harm.andOnHibernate(
              "tries to map the fields of " + value.type() + " to columns, and fails"),
          findings);
    } else if (!isStruct(value.element())) {
      findings.add(
          attribute,
          "has @Embedded but is a collection",
          harm.andOnHibernate("does not store its elements"),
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
