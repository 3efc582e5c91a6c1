package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.IGNORES;
import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.noStartAs;
import static dev.jpalint.internal.provider.Effect.slow;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in mapped collections. */
public final class CollectionHarms {
  /** A collection that is declared as a class, such as {@code ArrayList}. */
  public static final Harm COLLECTION_CLASS =
      Harm.on(
              HIBERNATE,
              throwsOnFirstUse(
                  "throws on the first persist, as its own collection does not fit that type"))
          .and(HIBERNATE.before("6.0"), NO_START);

  public static final Harm UNUSUAL_COLLECTION_INTERFACE =
      COLLECTION_CLASS.and(ECLIPSELINK, throwsOnFirstUse("throws when it loads the collection"));
  public static final Harm HASH_MAP = COLLECTION_CLASS.and(ECLIPSELINK, NO_START);
  public static final Harm SORTED_MAP = Harm.stops(ECLIPSELINK);
  public static final Harm SORTED_SET =
      Harm.on(ECLIPSELINK, throwsOnFirstUse("throws when it loads the collection"));
  public static final Harm SORTED_WITH_ORDER_BY =
      Harm.on(HIBERNATE.since("6.0"), noStartAs("it also has @OrderBy"));
  public static final Harm SORTED_WITH_NO_ORDER =
      Harm.on(HIBERNATE.before("6.0"), noStartAs("nothing says how to sort it"));
  public static final Harm EAGER =
      Harm.on(
          ALL,
          slow(
              "loads all its elements with every owner, and after a query runs more selects for them"));
  public static final Harm ELEMENT_BAG =
      Harm.on(HIBERNATE, slow("deletes all its rows and inserts them again on every change"));
  public static final Harm MAP_KEY_OF_NON_ENTITY = Harm.stops(HIBERNATE);
  public static final Harm PLURAL_MAPPING_ON_SINGLE_VALUE = Harm.stops(ALL);
  public static final Harm UNKNOWN_ELEMENT_TYPE = Harm.stops(ALL);
  public static final Harm ENTITY_AS_ELEMENT = Harm.stops(ECLIPSELINK);
  public static final Harm MANY_TO_MANY_BAG =
      Harm.on(
          HIBERNATE, slow("deletes all its links and inserts the rest again when one is removed"));
  public static final Harm ONE_TO_MANY_BAG_BY_JOIN_TABLE =
      Harm.on(ALL, slow("inserts a row into a join table for each element"))
          .and(
              HIBERNATE,
              slow(
                  "inserts a row into a join table for each element, and all of them again when one is removed"));
  public static final Harm ONE_TO_MANY_BY_JOIN_TABLE =
      Harm.on(ALL, slow("inserts a row into a join table for each element"));
  public static final Harm ONE_TO_MANY_BY_JOIN_COLUMN =
      Harm.on(ALL, slow("inserts each element and then updates it to set the foreign key"));
  public static final Harm SET_OF_EMBEDDABLES_WITH_NO_EQUALS =
      Harm.on(
          HIBERNATE,
          slow("deletes and reinserts the rows even in a transaction that only reads them"));
  public static final Harm ELEMENT_NEEDS_OWN_TABLE = Harm.stops(ALL);

  public static final Harm PLURAL_MAPPING_ON_SIMPLE_ID =
      Harm.stops(HIBERNATE).and(ECLIPSELINK, IGNORES);

  private CollectionHarms() {}

  public static Harm secondEagerBag(String other) {
    return EAGER.and(
        HIBERNATE.before("6.0"), noStartAs("it cannot join both this list and " + other));
  }
}
