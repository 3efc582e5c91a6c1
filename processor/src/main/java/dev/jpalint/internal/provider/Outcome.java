package dev.jpalint.internal.provider;

import org.jspecify.annotations.Nullable;

/** What a mistake leads to, from the most serious outcome to the least. */
public enum Outcome {
  /** Creating the {@code EntityManagerFactory} throws. */
  NO_START,
  /** The same, as soon as an entity extends or embeds the class. None in view does. */
  NO_START_ONCE_USED,
  /** The database rejects a statement of the schema that the provider generates. */
  NO_SCHEMA,
  /** The provider throws when it first saves, loads or refers to the entity, whatever the data. */
  THROWS_ON_FIRST_USE,
  /** Something throws only for certain data, or once the application makes a certain call. */
  THROWS_LATER,
  /** Data is lost, or is stored or read wrongly, with no error. */
  WRONG_DATA,
  /** The provider passes over something that the user wrote. */
  IGNORED,
  /** It works, with more statements or rows than it needs. */
  SLOW,
  /** It works today, but is fragile, is not portable, or stops a later version. */
  FRAGILE;

  public boolean isWorseThan(@Nullable Outcome other) {
    return other == null || compareTo(other) < 0;
  }
}
