package dev.jpalint.internal.rule.id;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Compares an id class with the ids of its entity, for {@link InvalidCompositeId}. The comparison
 * stops at the first extra or missing member.
 */
final class IdClassCheck {
  private static final List<AnnotationName> OWN_MAPPINGS =
      List.of(
          Jpa.COLUMN,
          Jpa.ID,
          Jpa.GENERATED_VALUE,
          Jpa.MANY_TO_ONE,
          Jpa.ONE_TO_ONE,
          Jpa.ONE_TO_MANY,
          Jpa.MANY_TO_MANY);

  private final Entity entity;
  private final JavaClass idClass;
  private final Findings findings;
  private final Map<String, JavaType> fields = new LinkedHashMap<>();
  private final Map<String, JavaType> properties = new LinkedHashMap<>();
  private final Map<String, JavaType> members;

  private IdClassCheck(Entity entity, JavaType type, JavaClass idClass, Findings findings) {
    this.entity = entity;
    this.idClass = idClass;
    this.findings = findings;
    for (JavaType current = type; current != null; current = current.superclass()) {
      collectMembers(current);
    }
    String declared = idClass.annotations().text(Jpa.ACCESS, "value");
    String access = declared == null ? entity.id().attributes().get(0).access().name() : declared;
    this.members =
        access.equals("FIELD") || idClass.form() == JavaClass.Form.RECORD ? fields : properties;
  }

  static void run(Entity entity, JavaType type, Findings findings) {
    JavaClass idClass = type.declaration();
    if (idClass == null || !idClass.annotationsResolve() || !idClass.superclassesResolve()) {
      return;
    }
    IdClassCheck check = new IdClassCheck(entity, type, idClass, findings);
    if (!check.isKeyOfTarget() && check.hasNoExtraMember() && check.hasEveryId()) {
      check.checkTypes();
      check.checkConstructor();
    }
  }

  private void collectMembers(JavaType current) {
    for (Member member : Objects.requireNonNull(current.declaration()).members()) {
      if (member.is(Modifier.STATIC)
          || member.is(Modifier.TRANSIENT)
          || member.has(Jpa.TRANSIENT)
          || member.name().startsWith("$")) {
        continue;
      }
      if (member instanceof Field) {
        fields.putIfAbsent(member.name(), current.resolve(member.type()));
      } else if (((Method) member).isGetter()) {
        properties.putIfAbsent(member.propertyName(), current.resolve(member.type()));
      }
    }
  }

  /**
   * Whether the id class is taken to be the key class of an association's target. An entity may
   * name that class if the association is its only id.
   */
  private boolean isKeyOfTarget() {
    Attribute single = entity.id().single();
    return single != null && single.association() != null && !members.containsKey(single.name());
  }

  private boolean hasNoExtraMember() {
    for (String name : members.keySet()) {
      Attribute attribute = entity.attribute(name);
      if (attribute == null && (members == fields || idClass.findSetter(name) != null)) {
        String meant = Wording.nearest(name, unmatchedIds());
        findings.add(
            entity,
            "has no attribute for " + idClass + "." + name + " of its @IdClass",
            IdHarms.EXTRA_MEMBER_IN_ID_CLASS,
            Fix.advice(
                meant == null
                    ? "add @Id "
                        + members.get(name)
                        + " "
                        + name
                        + " to "
                        + entity
                        + ", or remove it from "
                        + idClass
                    : "rename " + idClass + "." + name + " to " + meant));
        return false;
      } else if (attribute != null && !attribute.isId()) {
        findings.add(
            attribute,
            "is part of the @IdClass " + idClass + " but has no @Id",
            IdHarms.ID_CLASS_PART_WITH_NO_ID,
            Fix.unsafe("add @Id", new Change.AddAnnotation(attribute.member(), Jpa.ID)));
      }
    }
    return true;
  }

  private List<String> unmatchedIds() {
    List<String> names = new ArrayList<>();
    for (Attribute id : entity.id().attributes()) {
      if (!members.containsKey(id.name())) {
        names.add(id.name());
      }
    }
    return names;
  }

  private boolean hasEveryId() {
    for (Attribute id : entity.id().attributes()) {
      if (members.containsKey(id.name()) || id.has(Jpa.ACCESS)) {
        continue;
      }
      Harm harm =
          members.isEmpty() ? IdHarms.ID_CLASS_WITH_NO_MEMBER : IdHarms.ID_MISSING_FROM_ID_CLASS;
      if (members == properties && fields.containsKey(id.name())) {
        findings.add(
            entity,
            "maps its getters, but its @IdClass " + idClass + " has none for " + id.name(),
            harm,
            Fix.advice("give " + idClass + " getters and setters"));
      } else {
        report(
            id,
            "is missing from the @IdClass " + idClass,
            id.has(Jpa.EMBEDDED_ID) ? harm : harm.and(IdHarms.ID_FIELD_MISSING_FROM_ID_CLASS),
            "add "
                + Objects.requireNonNullElse(expectedType(id), id.type())
                + " "
                + id.name()
                + " to "
                + idClass);
      }
      return false;
    }
    return true;
  }

  private void checkTypes() {
    for (Attribute id : entity.id().attributes()) {
      JavaType actual = members.get(id.name());
      JavaType expected = expectedType(id);
      if (actual == null || expected == null || !BasicTypes.areUnrelated(actual, expected)) {
        continue;
      }
      Harm harm = IdHarms.TARGET_TYPE_IN_ID_CLASS;
      if (id.association() == null) {
        harm =
            hasOwnMappings()
                ? IdHarms.WRONG_TYPE_IN_MAPPED_ID_CLASS
                : IdHarms.WRONG_TYPE_IN_ID_CLASS;
      } else if (BasicTypes.areUnrelated(actual, id.value().type())) {
        harm =
            BasicTypes.contains(expected) && BasicTypes.contains(actual)
                ? IdHarms.WRONG_BASIC_KEY_IN_ID_CLASS
                : IdHarms.WRONG_COMPOSITE_KEY_IN_ID_CLASS;
      }
      report(
          id,
          "needs the type "
              + expected
              + " in the @IdClass, but "
              + idClass
              + "."
              + id.name()
              + " is of type "
              + actual,
          harm,
          "change the type of " + idClass + "." + id.name() + " to " + expected);
    }
  }

  /**
   * Whether the id class has mappings of its own, in which case Hibernate compares no types at
   * start-up.
   */
  private boolean hasOwnMappings() {
    for (Member member : idClass.annotatedMembers()) {
      if (member.annotations().hasAny(OWN_MAPPINGS)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the type that the id class must declare for an id. For an association, that is the id
   * type of its target.
   */
  private static @Nullable JavaType expectedType(Attribute id) {
    Association association = id.association();
    if (association == null) {
      return id.value().storage() == Storage.ENTITY ? null : id.type();
    }
    Entity target = association.target();
    return target == null ? null : target.id().type();
  }

  private void checkConstructor() {
    if (idClass.noArgConstructor() == null
        && entity.model().type(idClass) == null
        && idClass.form() != JavaClass.Form.INTERFACE) {
      boolean isRecord = idClass.form() == JavaClass.Form.RECORD;
      findings.add(
          idClass,
          "is the @IdClass of " + entity + " but has no no-arg constructor",
          isRecord ? IdHarms.RECORD_AS_ID_CLASS : IdHarms.ID_CLASS_WITH_NO_CONSTRUCTOR,
          Fix.advice(
              isRecord
                  ? "make it a class with a no-arg constructor"
                  : "add public " + idClass + "() {}"));
    }
  }

  private void report(Attribute id, String fault, Harm harm, String advice) {
    IdFindings.report(id, fault, harm, Fix.advice(advice), findings);
  }
}
