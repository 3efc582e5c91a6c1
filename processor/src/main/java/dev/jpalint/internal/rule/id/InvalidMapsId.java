package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.PrimaryKey;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.IdHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports a {@code @MapsId} that cannot copy the id of a to-one's target into the entity's id or a
 * part of it.
 */
@AutoService(Rule.class)
public final class InvalidMapsId extends AttributeRule {
  public InvalidMapsId() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("UnmappableAttribute", "InvalidAssociationTarget");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().with(Jpa.MAPS_ID);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Entity entity = attribute.entity();
    if (entity == null || entity.id().attributes().isEmpty() || !entity.isComplete()) {
      return;
    }
    Association association = attribute.association();
    if (association == null || !attribute.kind().isToOne()) {
      findings.add(
          attribute,
          "has @MapsId but is no to-one association",
          harmOutsideToOne(attribute, entity),
          Fix.advice("put @MapsId on the @OneToOne or @ManyToOne whose target supplies the id"));
    } else if (association.mappedBy() != null) {
      findings.add(
          attribute,
          "has @MapsId on the inverse side",
          IdHarms.MAPS_ID_ON_INVERSE_END,
          Fix.advice(
              "put @MapsId on the side that holds the foreign key, and mappedBy on the other"));
    } else if (attribute.parent() != null && !attribute.isPartOfId()) {
      findings.add(
          attribute,
          "has @MapsId inside an embeddable",
          IdHarms.MAPS_ID_IN_EMBEDDABLE,
          Fix.advice("move the association to " + entity));
    } else if (!attribute.isPartOfId()) {
      Attribute mapped = findMapped(attribute, association, entity, findings);
      if (mapped != null && entity.isRoot()) {
        checkType(attribute, association.target(), mapped, findings);
        checkGenerated(attribute, mapped, findings);
      }
      Derivations.check(attribute, entity, findings);
    }
  }

  /**
   * Returns the harm of a {@code @MapsId} on an attribute that is not a to-one. Hibernate looks for
   * {@code @MapsId} only among the root entity's own attributes, and only if the entity has a
   * single id.
   */
  private static Harm harmOutsideToOne(Attribute attribute, Entity entity) {
    PrimaryKey key = entity.id();
    if (!entity.isRoot()
        || attribute.parent() != null
        || key.single() == null
        || key.idClass() != null
        || key.type() == null) {
      return IdHarms.MAPS_ID_OUT_OF_PLACE;
    } else if (attribute.isId()) {
      return attribute.value().storage() == Storage.BASIC
          ? IdHarms.MAPS_ID_ON_SIMPLE_ID
          : IdHarms.MAPS_ID_OUT_OF_PLACE;
    }
    return attribute.kind().isPlural() ? IdHarms.MAPS_ID_ON_COLLECTION : IdHarms.MAPS_ID_ON_BASIC;
  }

  /**
   * Returns the id attribute that receives the target's id. Reports a name in {@code @MapsId} that
   * matches no attribute.
   */
  private static @Nullable Attribute findMapped(
      Attribute attribute, Association association, Entity entity, Findings findings) {
    String name = attribute.annotations().text(Jpa.MAPS_ID, "value");
    Attribute single = entity.id().single();
    if (name == null) {
      return entity.id().idClass() == null ? single : null;
    }
    boolean embedded = single != null && single.kind() == AttributeKind.EMBEDDED;
    List<Attribute> candidates =
        single != null && embedded ? single.value().parts() : entity.id().attributes();
    Attribute mapped =
        single != null && embedded ? single.value().part(name) : entity.attribute(name);
    if (mapped == null && !candidates.isEmpty() && candidates.get(0).type().isKnown()) {
      findings.add(
          attribute,
          "maps the id attribute "
              + Wording.quote(name)
              + ", which "
              + (single != null && embedded ? single.type() : entity)
              + " does not have",
          IdHarms.unknownMapsIdName(
              entity.isRoot(),
              single != null && (!embedded || sharesKeyClass(association, single))),
          single != null && !embedded
              ? withoutName(attribute)
              : rename(attribute, name, candidates));
    }
    return mapped != null && mapped.isPartOfId() ? mapped : null;
  }

  /** Whether the target of an association has an id of the same type as the given id. */
  private static boolean sharesKeyClass(Association association, Attribute id) {
    Entity target = association.target();
    JavaType targetKey = target == null ? null : target.id().type();
    return targetKey != null && targetKey.is(id.type().name());
  }

  private static Fix withoutName(Attribute attribute) {
    return Fix.safe(
        "write @MapsId with no name",
        new Change.RemoveElement(attribute.member(), Jpa.MAPS_ID, "value"));
  }

  private static Fix rename(Attribute attribute, String name, List<Attribute> candidates) {
    List<String> names = new ArrayList<>();
    for (Attribute candidate : candidates) {
      names.add(candidate.name());
    }
    String meant = Wording.likely(name, names);
    if (meant == null && names.contains(attribute.name() + "Id")) {
      meant = attribute.name() + "Id";
    }
    return meant == null
        ? Fix.advice("name the part of the id that it fills: " + Wording.list(names, "or"))
        : Fix.safe(
            "write @MapsId(" + Wording.quote(meant) + ")",
            new Change.SetElement(attribute.member(), Jpa.MAPS_ID, "value", meant));
  }

  private static void checkType(
      Attribute attribute, @Nullable Entity target, Attribute mapped, Findings findings) {
    JavaType expected = target == null ? null : target.id().type();
    if (expected == null
        || mapped.association() != null
        || !BasicTypes.areUnrelated(expected, mapped.type())) {
      return;
    }
    boolean areBothBasic = BasicTypes.contains(expected) && BasicTypes.contains(mapped.type());
    findings.add(
        attribute,
        "copies the "
            + expected
            + " id of "
            + target
            + " into "
            + mapped
            + ", which is of type "
            + mapped.type(),
        areBothBasic
            ? IdHarms.MAPS_ID_OF_OTHER_BASIC_TYPE
            : IdHarms.MAPS_ID_OF_OTHER_COMPOSITE_TYPE,
        mapped.isId() && !mapped.value().parts().isEmpty()
            ? rename(attribute, attribute.name(), mapped.value().parts())
            : Fix.advice("change the type of " + mapped + " to " + expected));
  }

  /**
   * Reports a derived id that also has {@code @GeneratedValue}. An inherited generator serves other
   * entities too, and Hibernate simply leaves it unused here.
   */
  private static void checkGenerated(Attribute attribute, Attribute mapped, Findings findings) {
    Annotation generatedValue = mapped.annotations().get(Jpa.GENERATED_VALUE);
    if (generatedValue == null) {
      return;
    }

    boolean isDeclaredByEntity = mapped.member().owner() == attribute.owner().javaClass();
    findings.add(
        attribute,
        "derives " + mapped + ", which also has @GeneratedValue",
        isDeclaredByEntity && !generatedValue.has("generator")
            ? IdHarms.MAPS_ID_BESIDE_OWN_GENERATOR
            : IdHarms.MAPS_ID_BESIDE_SHARED_GENERATOR,
        isDeclaredByEntity
            ? Fix.unsafe(
                "remove @GeneratedValue from " + mapped,
                new Change.RemoveAnnotation(mapped.member(), Jpa.GENERATED_VALUE))
            : Fix.advice(
                "give " + attribute.owner() + " an id of its own with no @GeneratedValue"));
  }
}
