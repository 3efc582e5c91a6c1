package dev.jpalint.internal.rule.type;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Access;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.MemberHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Names;
import java.util.List;

/**
 * Reports a persistent property without a setter. Under property access every getter is an
 * attribute, and the provider needs the matching setter.
 */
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
  protected List<Attribute> subjects(Model model) {
    return model.index().properties();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (attribute.entity() == null || !attribute.owner().isComplete()) {
      return;
    }
    JavaType holder = attribute.holderType();
    ManagedType managed = attribute.model().type(holder.declaration());
    if (attribute.has(Hibernate.ATTRIBUTE_ACCESSOR)
        || (managed != null && (managed.hasInstantiator() || !managed.isOrdinaryClass()))) {
      return;
    }
    if (lacksSetter(holder, attribute)) {
      report(attribute, findings);
    } else if (attribute.member() instanceof Method getter) {
      checkSuperclasses(attribute, getter, findings);
    }
  }

  /**
   * Reports a getter in a mapped superclass whose setter is only in a subclass. Some providers also
   * map the superclass on its own, and then find no setter.
   */
  private static void checkSuperclasses(Attribute attribute, Method getter, Findings findings) {
    for (JavaClass current = getter.owner(); current != null; current = current.parent()) {
      ManagedType type = attribute.model().type(current);
      if (type instanceof Entity && current != getter.owner()) {
        return;
      }
      if (type == null
          || type.role() != ManagedType.Role.MAPPED_SUPERCLASS
          || !type.hasCertainAccess(Access.PROPERTY)) {
        continue;
      }
      for (Method declared : current.methodsNamed(getter.name())) {
        if (declared.isGetter()
            && !declared.has(Jpa.TRANSIENT)
            && lacksSetter(JavaType.of(current), attribute)) {
          findings.add(
              declared,
              "is a persistent property whose setter only a subclass has",
              declared.annotations().hasAny(Library.JPA)
                  ? MemberHarms.MAPPED_GETTER_ABOVE_ITS_SETTER
                  : MemberHarms.PLAIN_GETTER_ABOVE_ITS_SETTER,
              Fix.advice("declare the setter in " + current.name() + " too; it may be abstract"));
        }
      }
    }
  }

  private static void report(Attribute attribute, Findings findings) {
    Harm inEmbeddable =
        attribute.parent() == null ? Harm.NONE : MemberHarms.EMBEDDABLE_WITH_NO_SETTER;
    String addSetter =
        "add protected void set"
            + Names.capitalize(attribute.name())
            + "("
            + attribute.member().type()
            + " value)";
    if (attribute.access() == Access.FIELD) {
      findings.add(
          attribute,
          "asks for property access but has no setter",
          MemberHarms.MAPPED_PROPERTY_WITH_NO_SETTER.and(inEmbeddable),
          Fix.advice(
              "remove @Access, or "
                  + addSetter
                  + (attribute.accessorOrField() == null ? " and a getter" : "")));
    } else if (attribute.annotations().hasAny(Library.JPA) || attribute.isFormula()) {
      findings.add(
          attribute,
          "is a persistent property with no setter",
          MemberHarms.MAPPED_PROPERTY_WITH_NO_SETTER.and(inEmbeddable),
          Fix.advice(addSetter));
    } else {
      String advice = "add @Transient if the value is computed, or else " + addSetter;
      findings.add(
          attribute,
          "is a getter with no setter, which property access makes persistent",
          MemberHarms.PLAIN_GETTER_WITH_NO_SETTER.and(inEmbeddable),
          attribute.accessorOrField() == null
              ? Fix.unsafe(advice, new Change.AddAnnotation(attribute.member(), Jpa.TRANSIENT))
              : Fix.advice(advice));
    }
  }

  private static boolean lacksSetter(JavaType type, Attribute attribute) {
    for (JavaType supertype : type.withSupertypes()) {
      JavaClass javaClass = supertype.declaration();
      if (javaClass != null && javaClass.findSetter(attribute.name()) != null) {
        return false;
      }
    }
    return type.hasKnownSupertypes();
  }
}
