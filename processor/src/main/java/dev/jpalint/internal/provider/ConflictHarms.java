package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.FAILS_SOONER_OR_LATER;
import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.THROWS_ON_PERSIST;
import static dev.jpalint.internal.provider.Effect.ignored;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in annotations that exclude each other. */
public final class ConflictHarms {
  public static final Harm TWO_ASSOCIATION_KINDS = Harm.on(ALL, ignored("ignores one of the two"));
  public static final Harm ID_AND_VERSION = Harm.stops(ALL);
  public static final Harm ONE_TO_MANY_AND_MANY_TO_MANY =
      TWO_ASSOCIATION_KINDS.and(HIBERNATE, NO_START);
  public static final Harm TWO_KINDS_ON_NON_ENTITY =
      Harm.always(throwsOnFirstUse("only one of them can apply"));
  public static final Harm BASIC_ON_TO_MANY =
      Harm.on(HIBERNATE, ignored("ignores @Basic"))
          .and(ECLIPSELINK, wrongData("stores the collection as serialized bytes"));
  public static final Harm ID_AND_VERSION_IN_MAPPED_SUPERCLASS =
      ID_AND_VERSION.and(HIBERNATE.since("6.0"), THROWS_ON_PERSIST);
  public static final Harm ID_AND_FORMULA = Harm.stops(HIBERNATE);
  public static final Harm MAP_KEY_AND_MAP_KEY_COLUMN =
      Harm.stops(HIBERNATE).and(ECLIPSELINK, ignored("ignores @MapKeyColumn"));
  public static final Harm TWO_SORT_ORDERS = Harm.stops(HIBERNATE);
  public static final Harm ORDER_BY_AND_SORT_ORDER = Harm.stops(HIBERNATE.since("6.0"));

  /**
   * EclipseLink prefers the to-many annotation, except that it prefers many-to-one to one-to-many.
   */
  public static final Harm TO_ONE_AND_TO_MANY = TWO_ASSOCIATION_KINDS.and(ECLIPSELINK, NO_START);

  public static final Harm TO_ONE_AND_TO_MANY_AS_ID = Harm.on(HIBERNATE, FAILS_SOONER_OR_LATER);

  private ConflictHarms() {}

  public static Harm valueMappingOnAssociation(String annotation) {
    return Harm.on(HIBERNATE, ignored("ignores " + annotation)).and(ECLIPSELINK, NO_START);
  }
}
