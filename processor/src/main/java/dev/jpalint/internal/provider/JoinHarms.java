package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.SILENTLY_IGNORES;
import static dev.jpalint.internal.provider.Effect.THROWS_ON_PERSIST;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in join columns and join tables. */
public final class JoinHarms {
  public static final Harm COLUMN_ON_TO_ONE = Harm.stops(ALL);
  public static final Harm COLUMN_ON_TO_MANY =
      Harm.on(ALL, SILENTLY_IGNORES).and(ECLIPSELINK, NO_START);
  public static final Harm JOIN_COLUMN_OUTSIDE_ITS_TABLE =
      Harm.on(ALL, SILENTLY_IGNORES).and(HIBERNATE.since("6.3"), NO_START);
  public static final Harm JOIN_COLUMN_ON_BASIC = Harm.on(ALL, SILENTLY_IGNORES);
  public static final Harm JOIN_COLUMN_ON_EMBEDDED = Harm.on(ALL, SILENTLY_IGNORES);
  public static final Harm HALF_WRITABLE_ELEMENT_COLUMN = Harm.stops(HIBERNATE.since("6.4"));
  public static final Harm HALF_WRITABLE_COLLECTION_KEY = Harm.stops(HIBERNATE.since("6.4"));
  public static final Harm COLUMNS_OF_ONE_KEY_DIFFER = Harm.stops(HIBERNATE);
  public static final Harm COLUMNS_DIFFER_IN_UNDECLARED_TABLE = Harm.stops(HIBERNATE.since("6.0"));
  public static final Harm ORDER_COLUMN_ON_INVERSE_MANY_TO_MANY =
      Harm.on(HIBERNATE, throwsOnFirstUse("cannot insert a link"))
          .and(HIBERNATE.since("6.0"), NO_START);
  public static final Harm MAP_KEY_COLUMN_ON_INVERSE_MANY_TO_MANY =
      Harm.on(HIBERNATE, throwsOnFirstUse("cannot insert a link"))
          .and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm JOIN_ON_INVERSE_TO_MANY =
      Harm.on(ALL, SILENTLY_IGNORES).and(HIBERNATE, NO_START);
  public static final Harm JOIN_TABLE_ON_INVERSE_TO_ONE =
      Harm.on(HIBERNATE.since("6.0"), SILENTLY_IGNORES).and(ECLIPSELINK, SILENTLY_IGNORES);
  public static final Harm JOIN_COLUMN_ON_INVERSE_TO_ONE = Harm.on(ALL, SILENTLY_IGNORES);
  public static final Harm COLUMN_REFERRED_TO_TWICE =
      Harm.stops(HIBERNATE).and(ECLIPSELINK, THROWS_ON_PERSIST);
  public static final Harm NO_REFERENCED_COLUMN_NAMED = Harm.stops(ECLIPSELINK);
  public static final Harm SOME_REFERENCED_COLUMNS_NAMED = Harm.stops(ALL);

  private JoinHarms() {}

  public static Harm wrongColumnCount(boolean hibernateNotices, boolean eclipseLinkNotices) {
    Harm harm = hibernateNotices ? Harm.stops(HIBERNATE) : Harm.NONE;
    return eclipseLinkNotices ? harm.and(ECLIPSELINK, NO_START) : harm;
  }
}
