package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.slow;
import static dev.jpalint.internal.provider.Effect.throwsLater;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in the methods of an entity. */
public final class MethodHarms {
  public static final Harm HASH_CYCLE_THROUGH_SET =
      Harm.on(ALL, throwsOnFirstUse("throws even when it only loads the set"))
          .and(
              HIBERNATE.since("6.0").before("6.6"),
              wrongData(
                  "silently loads the set as empty, and on a new object it overflows the stack"));
  public static final Harm ORPHAN_COLLECTION_REPLACED =
      Harm.on(HIBERNATE, throwsLater("throws at the next flush if the entity is managed"));
  public static final Harm PROXY_IS_UNEQUAL =
      Harm.on(
          HIBERNATE,
          wrongData(
              "hands out proxies that are then unequal to the very entity that they stand for"));

  private MethodHarms() {}

  /** A call on a lazy collection, from a method such as {@code toString}. */
  public static Harm lazyCollectionIsRead(String call, boolean isBag, boolean opensSession) {
    String loads = "loads the whole collection for it";
    // EclipseLink prints a placeholder for a collection that is not loaded.
    Harm harm = call.equals("toString") ? Harm.NONE : Harm.on(ECLIPSELINK, slow(loads));
    // Hibernate's bag is equal only to itself, and needs no elements for that.
    boolean byIdentity = isBag && (call.equals("equals") || call.equals("hashCode"));
    return byIdentity
        ? harm
        : harm.and(
            HIBERNATE,
            slow(opensSession ? loads : loads + ", or throws once the session is closed"));
  }

  public static Harm hashCycleThroughBag(String condition) {
    return Harm.on(
        HIBERNATE,
        throwsLater(
            "hides that behind its own list, but on a new object it overflows the stack"
                + condition));
  }
}
