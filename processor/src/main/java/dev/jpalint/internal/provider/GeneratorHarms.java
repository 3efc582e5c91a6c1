package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.THROWS_ON_PERSIST;
import static dev.jpalint.internal.provider.Effect.fragile;
import static dev.jpalint.internal.provider.Effect.ignored;
import static dev.jpalint.internal.provider.Effect.noSchema;
import static dev.jpalint.internal.provider.Effect.slow;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in generated ids. */
public final class GeneratorHarms {
  public static final Harm UUID_FOR_OTHER_TYPE =
      Harm.stops(HIBERNATE).and(ECLIPSELINK, THROWS_ON_PERSIST);
  public static final Harm UUID_FOR_TYPE_VARIABLE = Harm.stops(HIBERNATE.since("7.0"));
  public static final Harm NUMBER_FOR_UUID_OR_BYTES = Harm.on(ALL, THROWS_ON_PERSIST);
  public static final Harm NUMBER_FOR_OTHER_TYPE = Harm.on(HIBERNATE, THROWS_ON_PERSIST);
  public static final Harm IDENTITY_FOR_UNSIZED_DECIMAL =
      Harm.on(HIBERNATE, noSchema("cannot create the table"));
  public static final Harm IDENTITY_FOR_OTHER_TYPE =
      Harm.on(ALL, noSchema("cannot create the table"));
  public static final Harm IDENTITY_COLUMN =
      Harm.on(ALL, slow("sends each insert on its own, even with batching on"));
  public static final Harm GENERATED_VALUE_OUTSIDE_ID =
      Harm.stops(HIBERNATE).and(HIBERNATE.before("6.4"), ignored("generates nothing"));
  public static final Harm GENERATED_PART_OF_EMBEDDED_ID =
      Harm.on(HIBERNATE.before("6.4"), throwsOnFirstUse("generates nothing, so the insert fails"));
  public static final Harm SECOND_GENERATED_VALUE =
      GENERATED_VALUE_OUTSIDE_ID.and(ECLIPSELINK, NO_START);
  public static final Harm GENERATED_COMPOSITE_OR_ASSOCIATION = Harm.on(ALL, THROWS_ON_PERSIST);
  public static final Harm IDENTITY_WITH_UNKNOWN_GENERATOR =
      Harm.stops(HIBERNATE.since("6.3").before("7.0"));
  public static final Harm IDENTITY_IN_TABLE_PER_CLASS =
      Harm.stops(HIBERNATE)
          .and(ECLIPSELINK, wrongData("gives rows in different tables the same id"));
  public static final Harm IDENTITY_IN_COMPOSITE_ID =
      Harm.on(HIBERNATE.before("7.0"), THROWS_ON_PERSIST)
          .and(HIBERNATE.since("7.0").before("7.4"), NO_START);
  public static final Harm ID_SET_BY_HAND =
      Harm.on(
              HIBERNATE,
              fragile(
                  "takes a new object with a hand-set id for a detached one, and throws on persist"))
          .and(
              ECLIPSELINK,
              fragile("inserts a hand-set id, which the generator may hand out again"));
  public static final Harm SEQUENCE_NAMED_LIKE_TABLE =
      Harm.on(HIBERNATE, noSchema("cannot generate the schema"));
  public static final Harm ONE_SEQUENCE_WITH_TWO_STEPS = Harm.stops(HIBERNATE);
  public static final Harm UNKNOWN_FOR_SEQUENCE =
      Harm.on(
          ALL, wrongData("falls back on a sequence of that name, with the default start and step"));
  public static final Harm UNKNOWN_FOR_TABLE =
      Harm.on(ALL, wrongData("falls back on a table of ids with default settings"));
  public static final Harm UNKNOWN_FOR_AUTO =
      UNKNOWN_FOR_SEQUENCE.and(
          ECLIPSELINK, wrongData("falls back on a table of ids with default settings"));

  private GeneratorHarms() {}

  /** Two generators with one name, whose values agree or not. */
  public static Harm sharedName(boolean agree, boolean clashInGlobalScope) {
    Harm harm = agree ? Harm.NONE : Harm.stops(ECLIPSELINK);
    return clashInGlobalScope
        ? harm.and(agree ? HIBERNATE.since("7.0") : HIBERNATE, NO_START)
        : harm;
  }

  public static Harm strategyDiffersFromGenerator(boolean isStandard, boolean isGlobal) {
    Harm harm = isStandard ? Harm.on(ALL, ignored("ignores the strategy")) : Harm.NONE;
    return harm.and(
        HIBERNATE.since("7.0"),
        wrongData(
            isGlobal
                ? "does not use that generator"
                : "ignores that generator and makes one of its own"));
  }
}
