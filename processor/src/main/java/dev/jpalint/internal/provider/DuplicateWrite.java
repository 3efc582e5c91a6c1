package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/**
 * Two mappings that write one column. A provider that misses this at start-up fails on the first
 * insert.
 *
 * @param sameSpelling whether the names are equal in case too
 * @param inOneTable false if one of the two belongs to a parent's table, which a subclass repeats
 * @param adjacent whether they belong to one entity, or to an entity and its direct parent.
 *     Hibernate compares no others in a single table.
 * @param hasIdleDiscriminator whether one is a discriminator that no single-table subclass needs
 * @param hasUnusualId whether one is among several {@code @Id} attributes, or is a read-only id
 */
public record DuplicateWrite(
    boolean sameSpelling,
    boolean inOneTable,
    boolean adjacent,
    boolean hasIdleDiscriminator,
    boolean hasUnusualId) {
  private static final Effect NO_INSERT = throwsOnFirstUse("cannot insert the row");

  public Harm onHibernate() {
    Harm harm =
        Harm.on(HIBERNATE.before("6.0"), effect(adjacent && sameSpelling && !hasIdleDiscriminator))
            .and(HIBERNATE.since("6.0"), effect(adjacent && sameSpelling && !hasUnusualId))
            .and(HIBERNATE.since("7.3"), effect(adjacent && inOneTable && !hasUnusualId));
    return hasUnusualId
        ? harm.and(HIBERNATE.since("8.0"), wrongData("writes only one of the two values"))
        : harm;
  }

  /** EclipseLink does not look into embeddables at start-up. */
  public static Harm onEclipseLink(boolean hasEmbeddedPart) {
    return Harm.on(ECLIPSELINK, effect(!hasEmbeddedPart));
  }

  private static Effect effect(boolean isNoticedAtStart) {
    return isNoticedAtStart ? NO_START : NO_INSERT;
  }
}
