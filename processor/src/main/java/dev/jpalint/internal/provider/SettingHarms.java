package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in settings files. */
public final class SettingHarms {
  private static final Effect DROPS = wrongData("drops every table, with its rows, at each start");
  private static final Effect ALTERS =
      wrongData("alters tables at each start, with no review and no way back");
  public static final Harm ECLIPSELINK_DROP = Harm.on(ECLIPSELINK, DROPS);
  public static final Harm ECLIPSELINK_EXTEND = Harm.on(ECLIPSELINK, ALTERS);
  public static final Harm STANDARD_DROP = Harm.on(ALL, DROPS);
  public static final Harm HIBERNATE_DROP = Harm.on(HIBERNATE, DROPS);
  public static final Harm HIBERNATE_CREATE_DROP =
      Harm.on(HIBERNATE, wrongData(DROPS.text() + " and stop"));
  public static final Harm HIBERNATE_TRUNCATE =
      Harm.on(HIBERNATE.since("7.0"), wrongData("empties every table at each start"));
  public static final Harm HIBERNATE_UPDATE = Harm.on(HIBERNATE, ALTERS);
  public static final Harm LEGACY_GENERATORS =
      Harm.on(
          HIBERNATE.before("6.0"),
          wrongData(
              "multiplies each sequence value by the allocation size, so its ids collide with those of other writers and of Hibernate 6"));

  private SettingHarms() {}
}
