package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.fragile;
import static dev.jpalint.internal.provider.Effect.noStartAs;
import static dev.jpalint.internal.provider.Effect.throwsLater;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do where the mapping and the migrated schema differ. */
public final class MigrationHarms {
  private static final Harm FAILS_VALIDATION =
      Harm.on(HIBERNATE, noStartAs("it validates the schema"));

  /** The same mistake, in a project that does not validate its schema. */
  public static final Harm WOULD_FAIL_VALIDATION =
      Harm.on(HIBERNATE, fragile("will not start once it is set to validate the schema"));

  public static final Harm EVERY_INSERT_FAILS =
      Harm.on(ALL, throwsOnFirstUse("fails on every insert"));

  /** Hibernate compares the steps at start-up, whether or not it validates the schema. */
  public static final Harm OTHER_STEP = Harm.stops(HIBERNATE);

  public static final Harm STEP_TOO_SMALL =
      Harm.on(ALL, throwsLater("hands out the same ids twice, so inserts fail"));

  public static final Harm VALUE_TOO_LONG =
      Harm.on(ALL, throwsLater("fails to store the larger values"));

  public static final Harm VALUE_ROUNDED =
      Harm.always(wrongData("the database silently rounds what is stored"));

  private MigrationHarms() {}

  /** A table, column or sequence that is not there. */
  public static Harm absent(boolean isValidated) {
    return unlessValidated(
        Harm.on(ALL, throwsOnFirstUse("throws when it first uses it")), isValidated);
  }

  public static Harm unfitType(boolean isValidated) {
    return unlessValidated(
        Harm.on(HIBERNATE, throwsOnFirstUse("throws when it saves or loads a value")), isValidated);
  }

  /** A mistake with this harm, or with none, that validation turns into a failure at start-up. */
  public static Harm unlessValidated(Harm harm, boolean isValidated) {
    return isValidated ? harm.and(FAILS_VALIDATION) : harm;
  }

  public static Harm constantRefused(boolean isOne) {
    return Harm.on(
        ALL, throwsLater("throws when it stores " + (isOne ? "that constant" : "those constants")));
  }
}
