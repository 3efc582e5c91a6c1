package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.association.CollectionTypes;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.AssociationHarms;
import dev.jpalint.internal.provider.CollectionHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import java.util.Objects;

/**
 * Reports an association or collection whose Java type does not fit its annotation, such as a
 * target that is not an entity or a to-one on a collection. Also reports an entity that is mapped
 * as an embedded value or as a collection element.
 */
@AutoService(Rule.class)
public final class InvalidAssociationTarget extends AttributeRule {
  public InvalidAssociationTarget() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("ConflictingAnnotations", "UnmappableAttribute");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().nonPlain();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    AttributeKind kind = attribute.kind();
    if (kind == AttributeKind.BASIC || kind == AttributeKind.PROVIDER_SPECIFIC) {
      return;
    }
    boolean holdsEntity = attribute.value().storage() == Storage.ENTITY;
    if (kind.isPlural() && attribute.collectionKind() == CollectionKind.NONE) {
      checkSingleValue(attribute, findings);
    } else if (kind.isPlural()
        && !attribute.value().type().isKnown()
        && hidesElementType(attribute)) {
      checkRawCollection(attribute, findings);
    } else if (attribute.association() == null) {
      if (holdsEntity) {
        reportEntityAsValue(attribute, findings);
      } else {
        checkMapKey(attribute, findings);
      }
    } else if (holdsEntity) {
      checkNamedTarget(attribute, findings);
      checkArray(attribute, findings);
    } else if (kind.isToOne()
        && CollectionKind.of(attribute.value().type()) != CollectionKind.NONE) {
      findings.add(
          attribute,
          "is a collection under " + attribute.mapping(),
          harmOfToOneOnCollection(attribute),
          Fix.advice("map it as @OneToMany or @ManyToMany"));
    } else {
      NonEntityTarget.check(attribute, findings);
    }
  }

  private static Harm harmOfToOneOnCollection(Attribute attribute) {
    if (attribute.type().isArray()) {
      return AssociationHarms.TO_ONE_ON_ARRAY;
    }
    return attribute.kind() == AttributeKind.ONE_TO_ONE
        ? AssociationHarms.ONE_TO_ONE_ON_COLLECTION
        : AssociationHarms.TO_ONE_ON_COLLECTION;
  }

  /** Whether the collection is raw, or has {@code ?} for its elements. */
  private static boolean hidesElementType(Attribute attribute) {
    List<JavaType> arguments = attribute.member().type().arguments();
    JavaType last = arguments.isEmpty() ? null : arguments.get(arguments.size() - 1);
    return last == null
        ? attribute.type().isRaw()
        : last.isVariable() && last.is("?") && attribute.entity() != null;
  }

  private static void checkMapKey(Attribute attribute, Findings findings) {
    if (attribute.collectionKind() == CollectionKind.MAP
        && attribute.has(Jpa.MAP_KEY)
        && attribute.value().storage() != Storage.UNKNOWN) {
      findings.add(
          attribute,
          "takes its @MapKey from " + attribute.value().type() + ", which is no entity",
          CollectionHarms.MAP_KEY_OF_NON_ENTITY,
          Fix.advice("replace @MapKey with @MapKeyColumn"));
    }
  }

  private static void checkArray(Attribute attribute, Findings findings) {
    if (attribute.collectionKind() == CollectionKind.ARRAY) {
      boolean indexed = attribute.has(Jpa.ORDER_COLUMN) || attribute.has(Hibernate.INDEX_COLUMN);
      findings.add(
          attribute,
          "is an array under " + attribute.mapping(),
          indexed ? AssociationHarms.ARRAY_WITH_INDEX : AssociationHarms.ARRAY_WITH_NO_INDEX,
          Fix.advice("declare it as a List"));
    }
  }

  /** Checks that the class in {@code targetEntity} is assignable to the declared type. */
  private static void checkNamedTarget(Attribute attribute, Findings findings) {
    if (!Objects.requireNonNull(attribute.mapping()).has("targetEntity")
        && attribute.annotations().areAllJpa()) {
      return;
    }
    JavaType target = attribute.value().type();
    JavaType declared = Objects.requireNonNull(attribute.association()).declaredTarget();
    if (declared.isKnown()
        && !declared.is("java.lang.Object")
        && !target.isSubtypeOf(declared.name())
        && target.hasKnownSupertypes()) {
      findings.add(
          attribute,
          "has the targetEntity " + target + ", which is no " + declared,
          AssociationHarms.targetEntityOfOtherType(
              target.toString(), BasicTypes.areUnrelated(target, declared)),
          Fix.advice(
              attribute.kind().isToOne() && attribute.collectionKind() != CollectionKind.NONE
                  ? "map it as @OneToMany or @ManyToMany"
                  : "make targetEntity and the declared type agree"));
    }
  }

  private static void checkSingleValue(Attribute attribute, Findings findings) {
    boolean holdsEntity = attribute.value().storage() == Storage.ENTITY;
    if (attribute.type().hasKnownSupertypes() && !CollectionTypes.isCustom(attribute)) {
      findings.add(
          attribute,
          "is no collection, but is mapped as " + attribute.mapping(),
          attribute.isId() && !holdsEntity
              ? CollectionHarms.PLURAL_MAPPING_ON_SIMPLE_ID
              : CollectionHarms.PLURAL_MAPPING_ON_SINGLE_VALUE,
          Fix.advice(
              "declare it as a Set or a List, or "
                  + (holdsEntity
                      ? "map it as @ManyToOne or @OneToOne"
                      : "remove " + attribute.mapping())));
    }
  }

  private static void checkRawCollection(Attribute attribute, Findings findings) {
    Annotation mapping = Objects.requireNonNull(attribute.mapping());
    String element = attribute.association() == null ? "targetClass" : "targetEntity";
    if (mapping.classValue(element) == null && !attribute.annotations().hasAny(Library.HIBERNATE)) {
      findings.add(
          attribute,
          "is a "
              + (attribute.type().isRaw() ? "raw " : "")
              + attribute.type()
              + " with no "
              + element,
          CollectionHarms.UNKNOWN_ELEMENT_TYPE,
          Fix.advice("declare the type of its elements"));
    }
  }

  private static void reportEntityAsValue(Attribute attribute, Findings findings) {
    boolean plural = attribute.kind().isPlural();
    Annotation mapping = attribute.mapping();
    Entity heldEntity = attribute.model().entity(attribute.value().type().declaration());
    // If that class has no id, or also has @Embeddable, the real mistake is its @Entity.
    if (mapping != null
        && heldEntity != null
        && !heldEntity.has(Jpa.EMBEDDABLE)
        && !heldEntity.id().attributes().isEmpty()) {
      findings.add(
          attribute,
          "holds the entity " + attribute.value().type() + " under " + mapping,
          plural ? CollectionHarms.ENTITY_AS_ELEMENT : AssociationHarms.EMBEDDED_ENTITY,
          Fix.advice(
              "map it as "
                  + (plural ? "@OneToMany or @ManyToMany" : "@ManyToOne or @OneToOne")
                  + ", or make "
                  + attribute.value().type()
                  + " an @Embeddable"));
    }
  }
}
