package dev.jpalint.internal.rule.association;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Container;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaType;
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

/** An association leads to an entity, or to a collection of them, as its annotation says. */
@AutoService(Rule.class)
public final class InvalidAssociationTarget extends AttributeRule {
  private static final Harm NO_START = Harm.onAll(Harm.NO_START);

  public InvalidAssociationTarget() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("ConflictingAnnotations", "UnmappableAttribute");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().special();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Nature nature = attribute.nature();
    if (nature == Nature.BASIC || nature == Nature.PROVIDER_SPECIFIC) {
      return;
    }
    boolean holdsEntity = attribute.value().storage() == Storage.ENTITY;
    if (nature.isPlural() && attribute.container() == Container.NONE) {
      checkSingleValue(attribute, findings);
    } else if (nature.isPlural()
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
    } else if (nature.isToOne() && Container.of(attribute.value().type()) != Container.NONE) {
      findings.add(
          attribute,
          "is a collection under " + attribute.mapping(),
          NO_START,
          Fix.advice("map it as @OneToMany or @ManyToMany"));
    } else {
      NonEntityTarget.check(attribute, findings);
    }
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
    if (attribute.container() == Container.MAP
        && attribute.has(Jpa.MAP_KEY)
        && attribute.value().storage() != Storage.UNKNOWN) {
      findings.add(
          attribute,
          "takes its @MapKey from " + attribute.value().type() + ", which is no entity",
          Harm.onHibernate(Harm.NO_START),
          Fix.advice("replace @MapKey with @MapKeyColumn"));
    }
  }

  private static void checkArray(Attribute attribute, Findings findings) {
    if (attribute.container() == Container.ARRAY) {
      boolean indexed = attribute.has(Jpa.ORDER_COLUMN) || attribute.has(Hibernate.INDEX_COLUMN);
      findings.add(
          attribute,
          "is an array under " + attribute.mapping(),
          indexed
              ? Harm.on(Harm.NO_START, ECLIPSELINK)
              : Harm.on(Harm.NO_START, HIBERNATE_5, ECLIPSELINK),
          Fix.advice("declare it as a List"));
    }
  }

  /** The class in {@code targetEntity} must fit into the declared type. */
  private static void checkNamedTarget(Attribute attribute, Findings findings) {
    if (!Objects.requireNonNull(attribute.mapping()).has("targetEntity")
        && attribute.annotations().areStandard()) {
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
          Harm.always("the attribute cannot hold every " + target + " that is loaded")
              .and(Harm.NO_START, HIBERNATE_7),
          Fix.advice(
              attribute.nature().isToOne() && attribute.container() != Container.NONE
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
          NO_START,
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
          NO_START,
          Fix.advice("declare the type of its elements"));
    }
  }

  private static void reportEntityAsValue(Attribute attribute, Findings findings) {
    boolean plural = attribute.nature().isPlural();
    Annotation mapping = attribute.mapping();
    Entity held = attribute.model().entity(attribute.value().type().declaration());
    // With no id, or with @Embeddable too, the mistake is the @Entity on that class.
    if (mapping != null
        && held != null
        && !held.has(Jpa.EMBEDDABLE)
        && !held.id().attributes().isEmpty()) {
      findings.add(
          attribute,
          "holds the entity " + attribute.value().type() + " under " + mapping,
          plural ? Harm.on(Harm.NO_START, ECLIPSELINK) : NO_START,
          Fix.advice(
              "map it as "
                  + (plural ? "@OneToMany or @ManyToMany" : "@ManyToOne or @OneToOne")
                  + ", or make "
                  + attribute.value().type()
                  + " an @Embeddable"));
    }
  }
}
