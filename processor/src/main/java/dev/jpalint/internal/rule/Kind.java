package dev.jpalint.internal.rule;

import java.util.Locale;

/** The sort of harm that a rule warns of. */
public enum Kind {
  /** The provider refuses the mapping, or throws on first use. */
  BROKEN,
  /** It runs, and data is lost, wrong or ignored. */
  DATA,
  PERFORMANCE,
  DESIGN;

  /** The name in options and docs. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
