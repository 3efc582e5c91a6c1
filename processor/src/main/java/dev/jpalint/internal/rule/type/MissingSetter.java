package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Names;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** Under property access every getter is an attribute, and the provider needs its setter. */
@AutoService(Rule.class)
public final class MissingSetter extends AttributeRule {
  public MissingSetter() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("WrongAnnotationImport", "IgnoredAnnotation", "AmbiguousGetter");
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (attribute.effectiveAccess() != Access.PROPERTY
        || attribute.entity() == null
        || !attribute.owner().isComplete()) {
      return;
    }
    JavaType holder = attribute.holder();
    ManagedType managed = attribute.model().type(holder.declaration());
    if (hasSetter(holder, attribute.name())
        || !holder.hasKnownSupertypes()
        || attribute.has(Hibernate.ATTRIBUTE_ACCESSOR)
        || (managed != null && managed.hasInstantiator())) {
      return;
    }
    String setter =
        "add protected void set"
            + Names.capitalize(attribute.name())
            + "("
            + attribute.member().type()
            + " value)";
    if (attribute.access() == Access.FIELD) {
      findings.add(
          attribute,
          "asks for property access but has no setter",
          Harm.onAll(Harm.NO_START),
          Fix.advice(
              "remove @Access, or " + setter + (attribute.twin() == null ? " and a getter" : "")));
    } else if (attribute.annotations().hasAny(Library.JPA) || attribute.isFormula()) {
      findings.add(
          attribute,
          "is a persistent property with no setter",
          Harm.onAll(Harm.NO_START),
          Fix.advice(setter));
    } else {
      String advice = "add @Transient if the value is computed, or else " + setter;
      findings.add(
          attribute,
          "is a getter with no setter, which property access makes persistent",
          Harm.onHibernate(Harm.NO_START),
          attribute.twin() == null
              ? Fix.unsafe(advice, new Change.AddAnnotation(attribute.member(), Jpa.TRANSIENT))
              : Fix.advice(advice));
    }
  }

  private static boolean hasSetter(JavaType holder, String property) {
    for (JavaType supertype : holder.withSupertypes()) {
      JavaClass javaClass = supertype.declaration();
      if (javaClass != null && javaClass.findSetter(property) != null) {
        return true;
      }
    }
    return false;
  }
}
