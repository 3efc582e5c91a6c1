package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.ignored;
import static dev.jpalint.internal.provider.Effect.slow;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in attribute converters. */
public final class ConverterHarms {
  private static final Effect IGNORES_CONVERTER = ignored("ignores the converter");
  private static final Effect THROWS_ON_CAST =
      throwsOnFirstUse("throws ClassCastException when it saves a value");
  public static final Harm ON_ASSOCIATION =
      Harm.on(HIBERNATE, IGNORES_CONVERTER).and(ECLIPSELINK, NO_START);
  public static final Harm NONE_NAMED = Harm.stops(HIBERNATE);
  public static final Harm NONE_NAMED_ON_TO_ONE = Harm.stops(ECLIPSELINK);
  public static final Harm ON_EMBEDDED = Harm.stops(ALL);
  public static final Harm ON_IMPLICITLY_EMBEDDED =
      Harm.stops(HIBERNATE.before("6.0"), ECLIPSELINK);
  public static final Harm ON_ID =
      Harm.on(HIBERNATE, IGNORES_CONVERTER).and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm BESIDE_ENUMERATED_OR_TEMPORAL =
      Harm.on(HIBERNATE, IGNORES_CONVERTER).and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm ON_VERSION = Harm.stops(HIBERNATE.before("6.0"), HIBERNATE.since("7.0"));
  public static final Harm OF_ELEMENT_TYPE =
      Harm.on(HIBERNATE.before("6.0"), THROWS_ON_CAST).and(ECLIPSELINK, THROWS_ON_CAST);
  public static final Harm OF_OTHER_TYPE = Harm.on(ALL, THROWS_ON_CAST);
  public static final Harm VALUE_WITH_NO_EQUALS =
      Harm.on(
          HIBERNATE,
          slow("takes it for changed at every flush, so reading the entity updates its row"));

  /** The converter of an id whose type Hibernate cannot store without one. */
  public static final Harm ON_ID_THAT_NEEDS_IT = Harm.stops(HIBERNATE);

  private ConverterHarms() {}
}
