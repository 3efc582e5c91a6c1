package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.THROWS_ON_PERSIST;
import static dev.jpalint.internal.provider.Effect.slow;
import static dev.jpalint.internal.provider.Effect.throwsLater;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in the target and the loading of an association. */
public final class AssociationHarms {
  public static final Harm TO_ONE_ON_COLLECTION =
      Harm.stops(ALL).and(HIBERNATE.since("7.0").before("7.3"), THROWS_ON_PERSIST);
  public static final Harm ARRAY_WITH_INDEX = Harm.stops(ECLIPSELINK);
  public static final Harm ARRAY_WITH_NO_INDEX = Harm.stops(HIBERNATE.before("6.0"), ECLIPSELINK);
  public static final Harm EMBEDDED_ENTITY = Harm.stops(ALL);
  public static final Harm LAZY_INVERSE_ONE_TO_ONE =
      Harm.on(
          HIBERNATE,
          slow("ignores LAZY there, and runs one more select for each row that it loads"));
  public static final Harm TO_ONE_TO_EMBEDDABLE = Harm.stops(HIBERNATE);
  public static final Harm TARGET_IS_NO_ENTITY = Harm.stops(ALL);

  public static final Harm TO_ONE_ON_ARRAY =
      Harm.stops(ALL).and(HIBERNATE.before("7.3"), THROWS_ON_PERSIST);

  public static final Harm ONE_TO_ONE_ON_COLLECTION =
      TO_ONE_ON_COLLECTION.and(ECLIPSELINK, wrongData("takes it for a single reference"));

  private AssociationHarms() {}

  /** A removal that cascades to a shared target, by JPA's cascade or by Hibernate's own. */
  public static Harm cascadedRemoval(String deleted, boolean isStandardCascade) {
    return Harm.on(
        isStandardCascade ? ALL : HIBERNATE,
        wrongData("deletes " + deleted + ", or fails on a foreign key where others refer to it"));
  }

  /**
   * Without weaving, EclipseLink loads every to-one eagerly, so {@code LAZY} would not help there.
   */
  public static Harm eagerToOne(boolean enhanced) {
    return Harm.on(
        enhanced ? ALL : HIBERNATE,
        slow("loads it with every owner, and after a query runs more selects for the targets"));
  }

  /** A {@code targetEntity} that is a supertype of the declared type, or is unrelated to it. */
  public static Harm targetEntityOfOtherType(String target, boolean isUnrelated) {
    String text = "the attribute cannot hold every " + target + " that is loaded";
    return Harm.always(isUnrelated ? throwsOnFirstUse(text) : throwsLater(text))
        .and(HIBERNATE.since("7.3"), NO_START);
  }

  /**
   * Hibernate adds the constraint by itself: at first only to a required one-to-one, and later to
   * all.
   */
  public static Harm nonUniqueOneToOne(boolean isOptional) {
    Effect effect = wrongData("generates no unique constraint, so two rows can share one target");
    return isOptional
        ? Harm.on(ECLIPSELINK, effect).and(HIBERNATE.before("6.0"), effect)
        : Harm.on(ECLIPSELINK, effect);
  }
}
