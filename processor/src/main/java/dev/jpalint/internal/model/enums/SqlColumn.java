package dev.jpalint.internal.model.enums;

import java.util.Locale;

/**
 * A column, spelled as SQL takes it.
 *
 * @param rows a condition that picks out the rows, where subclasses store other things in the
 *     column; otherwise empty
 * @param isGuess whether a naming strategy that is not visible may change the names
 */
public record SqlColumn(
    String table, String name, String rows, boolean isNullable, boolean isGuess) {

  /** The same for all mappings of one column, however they spell its case. */
  public String key() {
    return toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return table + "." + name;
  }
}
