package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code @GeneratedValue} of an attribute, resolved for one entity. Providers differ in the
 * generator that they pick for it.
 */
public final class Generation {
  /** The short names of Hibernate's own generators. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "assigned",
          "enhanced-sequence",
          "enhanced-table",
          "foreign",
          "guid",
          "identity",
          "increment",
          "native",
          "select",
          "sequence",
          "table",
          "uuid",
          "uuid.hex",
          "uuid2");

  private final Generators generators;
  private final Attribute attribute;
  private final Strategy declared;
  private final @Nullable String name;
  private final List<Generator> local = new ArrayList<>(0);

  Generation(Generators generators, Attribute attribute, Annotation generatedValue) {
    this.generators = generators;
    this.attribute = attribute;
    this.name = generatedValue.text("generator");
    this.declared =
        switch (generatedValue.text("strategy", "AUTO")) {
          case "AUTO" -> Strategy.AUTO;
          case "SEQUENCE" -> Strategy.SEQUENCE;
          case "TABLE" -> Strategy.TABLE;
          case "IDENTITY" -> Strategy.IDENTITY;
          case "UUID" -> Strategy.UUID;
          default -> Strategy.CUSTOM;
        };
    Member member = attribute.member();
    JavaClass owner = attribute.owner().javaClass();
    Generator.collect(member.annotations(), member, local);
    Generator.collect(owner.annotations(), owner, local);
    if (member.owner() != owner) {
      Generator.collect(member.owner().annotations(), member.owner(), local);
    }
    Generator.collect(member.owner().packageAnnotations(), null, local);
  }

  public Attribute attribute() {
    return attribute;
  }

  /** The strategy as written. */
  public Strategy declared() {
    return declared;
  }

  /** The name in the {@code generator} element, or null if there is none. */
  public @Nullable String name() {
    return name;
  }

  /**
   * The generators on the member, the entity, the declaring class and its package, in that order.
   */
  public List<Generator> local() {
    return Collections.unmodifiableList(local);
  }

  /**
   * The generator with the requested name that is in scope on every provider, whether or not it
   * fits the strategy.
   */
  public @Nullable Generator named() {
    if (name == null) {
      return null;
    }
    for (Generator generator : local) {
      if (name.equals(generator.name())) {
        return generator;
      }
    }
    for (Generator generator : generators.named(name)) {
      if (generator.site() == null || generators.haveGlobalScope()) {
        return generator;
      }
    }
    return null;
  }

  /** The declared generator that a provider uses. */
  public @Nullable Generator generator(Provider provider) {
    if (name == null) {
      return implied(provider);
    }
    Generator named = named();
    if (provider.has(Trait.LIMITS_GENERATOR_TO_ITS_ENTITY)) {
      return named != null && fits(named) ? named : implied(provider);
    }
    List<Generator> candidates = named == null ? generators.named(name) : List.of(named);
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  /**
   * Returns a local generator that the provider uses although {@code @GeneratedValue} does not name
   * it.
   */
  private @Nullable Generator implied(Provider provider) {
    for (Generator generator : local) {
      boolean applies =
          provider.has(Trait.LIMITS_GENERATOR_TO_ITS_ENTITY)
              ? name == null || generator.name() == null
              : provider.has(Trait.USES_NAMELESS_GENERATOR) && generator.name() == null;
      if (applies && fits(generator)) {
        return generator;
      }
    }
    return null;
  }

  /** Whether the declared strategy allows a generator of this kind. */
  public boolean fits(Generator generator) {
    return declared == Strategy.AUTO || declared == generator.strategy();
  }

  /** Whether the requested name is that of a generator built into the provider. */
  public boolean namesBuiltIn(Provider provider) {
    return name != null
        && declared == Strategy.AUTO
        && (provider.has(Trait.KNOWS_BUILT_IN_GENERATORS_BY_NAME)
            ? BUILT_IN.contains(name)
            : provider.isHibernate() && name.equals("increment"));
  }

  /** The strategy that a provider actually uses, which may differ from the declared one. */
  public Strategy strategy(Provider provider) {
    if (provider.isHibernate() && hasGeneratorAnnotation()) {
      return Strategy.CUSTOM;
    }
    Generator generator = generator(provider);
    if (generator != null) {
      return generator.strategy();
    } else if (name != null && (namesBuiltIn(provider) || attribute.entity() == null)) {
      return Strategy.CUSTOM;
    }
    return declared == Strategy.AUTO && impliesUuid(provider) ? Strategy.UUID : declared;
  }

  /** Whether any of the project's providers actually uses the strategy. */
  public boolean uses(Strategy strategy) {
    for (Provider provider : attribute.model().platform().providers()) {
      if (strategy(provider) == strategy) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether this really generates an entity's id. It does not if the id is derived from an
   * association, or if the generator leaves it to the application.
   */
  public boolean suppliesId() {
    Entity entity = attribute.entity();
    return attribute.isPartOfId()
        && (entity == null || !entity.id().isDerived(attribute))
        && !uses(Strategy.ASSIGNED);
  }

  /** Whether {@code AUTO} stands for a UUID on an id of this type. */
  private boolean impliesUuid(Provider provider) {
    JavaType type =
        provider.has(Trait.RESOLVES_GENERIC_ID_TYPE) ? attribute.type() : attribute.member().type();
    return type.is("java.util.UUID")
        || (provider.has(Trait.GENERATES_UUID_FOR_STRING_ID) && type.is("java.lang.String"));
  }

  private boolean hasGeneratorAnnotation() {
    JavaClass declaring = attribute.member().owner();
    return isGeneratorAmong(attribute.annotations())
        || isGeneratorAmong(attribute.owner().annotations())
        || isGeneratorAmong(declaring.annotations())
        || isGeneratorAmong(declaring.packageAnnotations());
  }

  private static boolean isGeneratorAmong(Annotations annotations) {
    if (annotations.areAllJpa()) {
      return false;
    }
    for (Annotation annotation : annotations) {
      if (annotation.type().library() != Library.JPA
          && (annotation.is(Hibernate.UUID_GENERATOR)
              || annotation.is(Hibernate.NATIVE_GENERATOR)
              || annotation.hasMetaAnnotation(Hibernate.ID_GENERATOR_TYPE))) {
        return true;
      }
    }
    return false;
  }
}
