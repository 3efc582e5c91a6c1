package dev.jpalint.internal.model.migration;

import org.jspecify.annotations.Nullable;

/**
 * The statement that took a name out of use.
 *
 * @param newName null if the table, column or sequence was dropped
 */
public record Removal(Origin origin, @Nullable String newName) {
  /** A clause for a message, such as "V2__tidy.sql:1 drops it". */
  @Override
  public String toString() {
    return origin + (newName == null ? " drops it" : " renames it to " + newName);
  }
}
