package dev.jpalint.internal.finding;

import dev.jpalint.internal.provider.Outcome;
import java.util.Locale;

/**
 * The groups of findings that users name in options. Each finding takes its kind from its outcome.
 */
public enum Kind {
  /** The provider does not start, cannot create the schema, or throws on first use. */
  BROKEN,
  /** It runs, and data is lost, wrong or ignored. */
  DATA,
  PERFORMANCE,
  DESIGN;

  public static Kind of(Outcome outcome) {
    return switch (outcome) {
      case NO_START, NO_START_ONCE_USED, NO_SCHEMA, THROWS_ON_FIRST_USE -> BROKEN;
      case THROWS_LATER, WRONG_DATA, IGNORED -> DATA;
      case SLOW -> PERFORMANCE;
      case FRAGILE -> DESIGN;
    };
  }

  /** The name in options and docs. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
