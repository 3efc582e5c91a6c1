package dev.jpalint.internal.rule;

import java.util.Locale;

/** A set of rules. Each one holds those before it. */
public enum Preset {
  CORE,
  RECOMMENDED,
  STRICT;

  public boolean includes(Rule rule) {
    return rule.preset().compareTo(this) <= 0;
  }

  /** The name in options and docs. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
