package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in {@code mappedBy}. */
public final class MappedByHarms {
  public static final Harm NAMES_INVERSE_END =
      Harm.always(wrongData("only an owning end says how the link is stored"))
          .and(HIBERNATE.since("6.0"), NO_START);
  public static final Harm INSIDE_ELEMENTS = Harm.stops(ALL);
  public static final Harm NAMES_NOTHING = Harm.stops(ALL);
  public static final Harm NAMES_GETTER = Harm.stops(HIBERNATE);
  public static final Harm LEADS_INTO_COLLECTION = Harm.stops(HIBERNATE);
  public static final Harm LEADS_TO_OTHER_ENTITY =
      Harm.stops(ALL)
          .and(
              HIBERNATE.before("6.0"),
              wrongData("silently matches the ids of two unrelated entities"));
  public static final Harm ONE_TO_MANY_NAMES_BASIC = Harm.stops(ECLIPSELINK);
  public static final Harm NAMES_VALUE_THAT_IS_NO_KEY = Harm.stops(ALL);
  public static final Harm NAMES_BASIC_WITH_PLURAL_END =
      Harm.stops(ALL)
          .and(HIBERNATE.before("6.2"), throwsOnFirstUse("throws when it loads the collection"));
  public static final Harm ON_BOTH_ENDS = Harm.stops(ALL);
  public static final Harm NAMES_ITSELF = Harm.stops(ALL);
  public static final Harm ONE_TO_MANY_NAMES_INVERSE_TO_ONE =
      NAMES_INVERSE_END.and(HIBERNATE, NO_START);
  public static final Harm MANY_TO_MANY_NAMES_INVERSE_END =
      Harm.always(wrongData("only an owning end says how the link is stored"))
          .and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm ONE_TO_ONE_NAMES_TO_MANY = Harm.stops(ALL);
  public static final Harm MANY_TO_MANY_NAMES_TO_ONE = Harm.stops(ECLIPSELINK);
  public static final Harm ONE_TO_MANY_NAMES_TO_MANY =
      Harm.stops(ECLIPSELINK).and(HIBERNATE, wrongData("silently loads the wrong rows or none"));

  private MappedByHarms() {}
}
