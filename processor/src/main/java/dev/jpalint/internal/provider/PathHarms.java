package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.SILENTLY_IGNORES;
import static dev.jpalint.internal.provider.Effect.throwsOnFirstUse;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in attribute names in graphs, orders and overrides. */
public final class PathHarms {
  public static final Harm UNKNOWN_GRAPH_NODE =
      Harm.on(ALL, SILENTLY_IGNORES).and(HIBERNATE, NO_START);
  public static final Harm UNKNOWN_NODE_IN_SUBCLASS_GRAPH =
      Harm.on(ALL, SILENTLY_IGNORES).and(HIBERNATE.since("7.0"), NO_START);
  public static final Harm DOTTED_GRAPH_NODE = Harm.stops(ECLIPSELINK);
  public static final Harm UNKNOWN_SUBGRAPH =
      Harm.on(ALL, SILENTLY_IGNORES).and(ECLIPSELINK, NO_START);
  public static final Harm UNKNOWN_ORDER_DIRECTION =
      Harm.on(ALL, SILENTLY_IGNORES)
          .and(HIBERNATE.before("6.0"), NO_START)
          .and(HIBERNATE.since("7.1"), NO_START);
  public static final Harm STRAY_COMMA_IN_ORDER = Harm.stops(HIBERNATE);
  public static final Harm ORDER_BY_COLUMN_NAME = Harm.stops(ECLIPSELINK);
  public static final Harm ORDER_BY_UNKNOWN_NAME =
      Harm.stops(ECLIPSELINK)
          .and(
              HIBERNATE,
              throwsOnFirstUse(
                  "takes it for a column that nothing maps, and throws when it loads the collection"));
  public static final Harm ORDER_BY_UNKNOWN_ATTRIBUTE_OF_TARGET =
      Harm.stops(ALL)
          .and(HIBERNATE.before("6.0"), throwsOnFirstUse("throws when it loads the collection"));
  public static final Harm UNKNOWN_OVERRIDE_ON_CLASS = Harm.on(ALL, SILENTLY_IGNORES);
  public static final Harm UNKNOWN_OVERRIDE_ON_COLLECTION = Harm.on(ALL, SILENTLY_IGNORES);
  public static final Harm UNKNOWN_OVERRIDE_ON_EMBEDDED =
      Harm.on(ALL, SILENTLY_IGNORES).and(ECLIPSELINK, NO_START);
  public static final Harm UNKNOWN_MAP_KEY = Harm.stops(ALL);

  private PathHarms() {}
}
