package dev.jpalint.internal.provider;

import static dev.jpalint.internal.provider.Effect.IGNORES;
import static dev.jpalint.internal.provider.Effect.NO_START;
import static dev.jpalint.internal.provider.Effect.fragile;
import static dev.jpalint.internal.provider.Effect.noSchema;
import static dev.jpalint.internal.provider.Effect.throwsLater;
import static dev.jpalint.internal.provider.Effect.wrongData;
import static dev.jpalint.internal.provider.ProviderRange.ALL;
import static dev.jpalint.internal.provider.ProviderRange.ECLIPSELINK;
import static dev.jpalint.internal.provider.ProviderRange.HIBERNATE;

/** What providers do with mistakes in the names and sizes of tables and columns. */
public final class ColumnHarms {
  public static final Harm TWO_LOGICAL_NAMES = Harm.stops(HIBERNATE);
  public static final Harm FOREIGN_KEY_AS_VALUE =
      Harm.on(ALL, fragile("generates no foreign key, and cannot navigate to the entity"));
  public static final Harm DECIMAL_WITH_NO_SCALE =
      Harm.on(ALL, wrongData("generates a column that rounds to whole numbers"));
  public static final Harm DECIMAL_WITH_NO_SIZE =
      DECIMAL_WITH_NO_SCALE.and(
          HIBERNATE, wrongData("generates a column that rounds to two decimal places"));
  public static final Harm DECIMAL_SIZED_ONLY_BY_DIGITS =
      Harm.on(ECLIPSELINK, wrongData("generates a column that rounds to whole numbers"));
  public static final Harm SCALE_ON_FLOATING_POINT =
      Harm.on(ALL, IGNORES).and(HIBERNATE.since("6.0"), NO_START);
  public static final Harm SCALE_BESIDE_DEFINITION = Harm.stops(HIBERNATE.since("6.2"));
  public static final Harm LENGTH_ON_DECIMAL = Harm.on(HIBERNATE, IGNORES);
  public static final Harm LENGTH_ON_NUMBER = Harm.on(ALL, IGNORES);
  public static final Harm LENGTH_ON_DATE =
      Harm.on(HIBERNATE, IGNORES).and(ECLIPSELINK, noSchema("cannot create the table"));
  public static final Harm LENGTH_ON_TIME = Harm.on(HIBERNATE, IGNORES);
  public static final Harm DIGITS_ON_TEXT = Harm.on(HIBERNATE, IGNORES);
  public static final Harm PRECISION_ON_FLOATING_POINT =
      Harm.on(HIBERNATE.before("6.0"), IGNORES).and(ECLIPSELINK, IGNORES);
  public static final Harm DIGITS_ON_NUMBER = Harm.on(ALL, IGNORES);
  public static final Harm NULL_IN_PRIMITIVE =
      Harm.on(HIBERNATE, throwsLater("throws when it loads a NULL"))
          .and(ECLIPSELINK, wrongData("silently loads a NULL as 0 or false"));
  public static final Harm EMPTY_INDEX =
      Harm.stops(ALL).and(HIBERNATE.before("6.3"), noSchema("cannot create the index"));
  public static final Harm EMPTY_UNIQUE_CONSTRAINT =
      Harm.on(ALL, noSchema("cannot create the unique constraint"))
          .and(HIBERNATE.since("6.3"), NO_START);
  public static final Harm PHYSICAL_NAME_IN_INDEX = Harm.stops(HIBERNATE.before("6.3"));
  public static final Harm UNKNOWN_REFERENCED_NAME = Harm.stops(HIBERNATE);
  public static final Harm REFERENCED_COLUMN_IS_ABSENT =
      Harm.on(ECLIPSELINK, noSchema("cannot create the foreign key"));
  public static final Harm TWO_TABLES_WITH_ONE_NAME = Harm.stops(HIBERNATE);
  public static final Harm PRIMARY_TABLE_SPELLED_OTHERWISE = Harm.stops(HIBERNATE);
  public static final Harm TABLE_OF_PARENT = Harm.stops(HIBERNATE);
  public static final Harm EMBEDDED_IN_TWO_TABLES = Harm.stops(HIBERNATE);
  public static final Harm UNDECLARED_TABLE = Harm.stops(HIBERNATE);
  public static final Harm UNDECLARED_TABLE_OF_OWN_ATTRIBUTE = Harm.stops(ECLIPSELINK);

  private ColumnHarms() {}

  public static Harm reservedName(boolean isDatabaseKnown) {
    return Harm.on(
        ALL,
        noSchema("cannot create the table or write to it" + (isDatabaseKnown ? "" : " there")));
  }

  /** An index or a unique constraint on a column that does not exist. */
  public static Harm unknownColumnIn(String constraint, boolean mayBeExpression) {
    Effect effect = noSchema("cannot create the " + constraint);
    Harm harm = Harm.stops(HIBERNATE).and(HIBERNATE.since("6.3"), effect);
    // EclipseLink hands the text to the database, which may know it as an expression.
    return mayBeExpression ? harm : harm.and(ECLIPSELINK, effect);
  }
}
