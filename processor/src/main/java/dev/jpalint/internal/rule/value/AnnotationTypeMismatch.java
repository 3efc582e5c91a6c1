package dev.jpalint.internal.rule.value;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;

/** Each annotation that says how to store a value is made for certain types. */
@AutoService(Rule.class)
public final class AnnotationTypeMismatch extends AttributeRule {
  public AnnotationTypeMismatch() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of(
        "ConflictingAnnotations",
        "UnmappableAttribute",
        "InvalidIdType",
        "InvalidAssociationTarget");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().special();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    Value key = attribute.key();
    Conversions.check(attribute, value, findings);
    if (key != null) {
      Conversions.check(attribute, key, findings);
      checkEnumCode(attribute, key, Jpa.MAP_KEY_ENUMERATED, findings);
    }
    checkEnumCode(attribute, value, Jpa.ENUMERATED, findings);
    if (attribute.annotations().isEmpty() || Misfits.isOpaque(value)) {
      return;
    }
    for (Annotation annotation : attribute.annotations()) {
      if (annotation.type().library() == Library.JPA) {
        check(attribute, annotation, findings);
      }
    }
  }

  private static void check(Attribute attribute, Annotation annotation, Findings findings) {
    Value value = attribute.value();
    switch (annotation.type().simpleName()) {
      case "Enumerated" -> checkEnumerated(attribute, value, Jpa.ENUMERATED, findings);
      case "Temporal" -> Temporals.check(attribute, value, annotation, findings);
      case "Lob" -> checkLob(attribute, findings);
      case "Version" -> Versions.check(attribute, findings);
      case "Embedded" -> Embeddings.check(attribute, findings);
      case "OrderBy", "OrderColumn" -> checkOrder(attribute, annotation, findings);
      case "MapKey",
          "MapKeyClass",
          "MapKeyColumn",
          "MapKeyEnumerated",
          "MapKeyJoinColumn",
          "MapKeyTemporal" ->
          checkMapKey(attribute, annotation, findings);
      default -> {}
    }
  }

  private static void checkEnumerated(
      Attribute attribute, Value value, Jpa annotation, Findings findings) {
    Value stored = Objects.requireNonNullElse(value.packed(), value);
    if (stored.type().isEnum()
        || stored.type().isSubtypeOf("java.lang.Enum")
        || stored.storage() == Storage.CONVERTED
        || Misfits.isOpaque(stored)) {
      return;
    }
    String refusal = Misfits.refusal(attribute);
    Harm harm = value.packed() == null ? Harm.onAll(refusal) : Harm.onHibernate(refusal);
    if (value.storage() == Storage.ENTITY || value.storage() == Storage.EMBEDDED) {
      harm = Misfits.onNonBasic(attribute);
    } else if (attribute.nature().isPlural()) {
      harm = harm.and(Misfits.IGNORED, HIBERNATE_6, HIBERNATE_7);
    }
    findings.add(
        attribute,
        "has " + annotation + ", but " + stored.type() + " is no enum",
        harm,
        Misfits.remove(attribute, annotation));
  }

  /** Hibernate wants a textual {@code @EnumeratedValue} under STRING, and a number otherwise. */
  private static void checkEnumCode(
      Attribute attribute, Value value, Jpa annotation, Findings findings) {
    JavaClass enumClass = value.storage().isEnum() ? value.type().declaration() : null;
    if (enumClass == null
        || attribute.nature() == Nature.EMBEDDED
        || attribute.annotations().hasAny(Library.HIBERNATE)) {
      return;
    }
    boolean byName = "STRING".equals(attribute.annotations().text(annotation, "value"));
    for (Field code : enumClass.fields()) {
      if (code.has(Jpa.ENUMERATED_VALUE)
          && byName != (BasicTypes.familyOf(code.type()) == BasicTypes.Family.TEXT)) {
        String fitting = byName ? "ORDINAL" : "STRING";
        findings.add(
            attribute,
            "is stored as "
                + (byName ? "text" : "a number")
                + ", but the @EnumeratedValue "
                + code
                + " is of type "
                + code.type(),
            Harm.on(Misfits.refusal(attribute), HIBERNATE_7),
            Fix.unsafe(
                "write " + annotation + "(EnumType." + fitting + ")",
                new Change.SetElement(
                    attribute.member(),
                    annotation,
                    "value",
                    new Change.Constant("EnumType", fitting))));
      }
    }
  }

  private static void checkLob(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    BasicTypes.Family family = BasicTypes.familyOf(value.type());
    if (value.storage() == Storage.ENTITY || value.storage() == Storage.EMBEDDED) {
      Misfits.report(attribute, Jpa.LOB, Misfits.onNonBasic(attribute), findings);
    } else if (value.storage() == Storage.BASIC
        && family != BasicTypes.Family.TEXT
        && family != BasicTypes.Family.BINARY
        && family != BasicTypes.Family.LOB) {
      findings.add(
          attribute,
          Misfits.fault(attribute, Jpa.LOB),
          Harm.onAll("stores it as serialized bytes, which no query can read")
              .and(Misfits.IGNORED, HIBERNATE_6, HIBERNATE_7),
          Fix.unsafe("remove @Lob", new Change.RemoveAnnotation(attribute.member(), Jpa.LOB)));
    } else if (attribute.nature() == Nature.BASIC
        && (value.storage() == Storage.UNMAPPABLE || value.storage() == Storage.PACKED)
        && !value.type().isArray()
        && !value.type().isSerializable()) {
      findings.add(
          attribute,
          Misfits.fault(attribute, Jpa.LOB),
          Harm.on("throws when it saves a value", HIBERNATE_5),
          Fix.advice("declare a type that is Serializable, or add a converter"));
    }
  }

  private static void checkOrder(Attribute attribute, Annotation annotation, Findings findings) {
    Container container = attribute.container();
    String refusal = Misfits.refusal(attribute);
    if (container == Container.NONE
        && attribute.type().hasKnownSupertypes()
        && !attribute.nature().isPlural()) {
      Misfits.report(
          attribute,
          annotation.type(),
          Harm.onAll(Misfits.IGNORED).and(refusal, HIBERNATE_7),
          findings);
    } else if (annotation.is(Jpa.ORDER_COLUMN)
        && attribute.nature().isPlural()
        && (container == Container.SET
            || container == Container.COLLECTION
            || container == Container.MAP)) {
      Harm harm = container == Container.SET ? Harm.onHibernate(Misfits.IGNORED) : Harm.NONE;
      findings.add(
          attribute,
          Misfits.fault(attribute, Jpa.ORDER_COLUMN),
          harm.and(refusal, HIBERNATE_7, ECLIPSELINK),
          Fix.advice("declare it as a List, or remove @OrderColumn"));
    }
  }

  private static void checkMapKey(Attribute attribute, Annotation annotation, Findings findings) {
    Value key = attribute.key();
    if (attribute.container() != Container.MAP && attribute.type().hasKnownSupertypes()) {
      Misfits.report(
          attribute,
          annotation.type(),
          Harm.onAll(Misfits.IGNORED).and(Misfits.refusal(attribute), HIBERNATE_7),
          findings);
    } else if (key != null && annotation.is(Jpa.MAP_KEY_ENUMERATED)) {
      checkEnumerated(attribute, key, Jpa.MAP_KEY_ENUMERATED, findings);
    } else if (key != null && annotation.is(Jpa.MAP_KEY_TEMPORAL)) {
      Temporals.check(attribute, key, annotation, findings);
    }
  }
}
