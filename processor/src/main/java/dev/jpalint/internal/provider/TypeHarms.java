package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.fragile;
import static dev.jpalint.internal.provider.Effect.noStartAs;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in the form and the role of a class. */
public final class TypeHarms {
  public static final Harm CONCRETE_MAPPED_SUPERCLASS =
      Harm.on(ALL, fragile("throws when such an object is saved"));
  public static final Harm SHARED_ENTITY_NAME = Harm.stops(ALL);
  public static final Harm RECORD_AS_ENTITY =
      Harm.on(ALL, throwsOnFirstUse("throws when it loads one"));
  public static final Harm INNER_CLASS_OR_ENUM = RECORD_AS_ENTITY.and(ECLIPSELINK, NO_START);
  public static final Harm INTERFACE_AS_ENTITY =
      INNER_CLASS_OR_ENUM.and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm TWO_ROLES_ABOVE_ENTITY = Harm.stops(HIBERNATE.since("6.6"), ECLIPSELINK);
  public static final Harm TWO_ROLES_IN_COLLECTION = Harm.stops(HIBERNATE.since("6.6"));
  public static final Harm ENTITY_AND_EMBEDDABLE = Harm.stops(HIBERNATE.since("6.6"));
  public static final Harm ENTITY_AND_MAPPED_SUPERCLASS =
      Harm.on(
          HIBERNATE,
          throwsOnFirstUse("does not take it for an entity, and throws on its first use"));
  public static final Harm PARENT_ENTITY_AND_MAPPED_SUPERCLASS = Harm.stops(HIBERNATE);
  public static final Harm ENTITY_EXTENDS_EMBEDDABLE =
      Harm.stops(HIBERNATE)
          .and(
              ECLIPSELINK,
              throwsOnFirstUse("stores nothing of it, and throws when it builds the metamodel"));
  public static final Harm NO_ENTITY_ANNOTATION =
      Harm.on(
          ALL, throwsOnFirstUse("makes no table for it, and throws when it is saved or queried"));
  public static final Harm CONSTRUCTOR_LEFT_TO_ENHANCER =
      Harm.on(HIBERNATE.since("7.3"), fragile("can create it only because its enhancer adds one"));
  public static final Harm ENTITY_WITH_NO_CONSTRUCTOR =
      Harm.on(HIBERNATE, throwsOnFirstUse("saves it, but throws when it loads one"))
          .and(ECLIPSELINK, NO_START);
  public static final Harm EMBEDDABLE_WITH_NO_CONSTRUCTOR =
      Harm.on(HIBERNATE, throwsOnFirstUse("throws when it saves or loads one"))
          .and(ECLIPSELINK, NO_START);

  public static final Harm RECORD_AS_EMBEDDABLE =
      Harm.on(HIBERNATE.before("6.2"), throwsOnFirstUse("throws when it saves or loads one"));

  private TypeHarms() {}

  /**
   * A class with two roles, {@code @Embeddable} and {@code @MappedSuperclass}, that an embeddable
   * extends.
   */
  public static Harm twoRolesAboveEmbeddable(String subclass) {
    Effect effect = noStartAs("it has the subclass " + subclass);
    return Harm.on(HIBERNATE.since("6.6"), effect).and(ECLIPSELINK, effect);
  }

  public static Harm unmappedSuperclass(String attributes) {
    return Harm.on(ALL, wrongData("silently stores nothing of " + attributes));
  }

  public static Harm wrongNamespace(String api) {
    return Harm.on(ALL, throwsOnFirstUse("reads only " + api + ", and takes it for a plain class"));
  }
}
