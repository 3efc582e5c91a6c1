package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Kind;

/** Which findings the user wants to see. */
public interface Selection {
  boolean isOn(Rule rule, Kind kind);

  /** Whether the user wants to see the latent ones among a rule's findings of a kind. */
  default boolean showsLatent(String ruleId, Kind kind) {
    return false;
  }
}
