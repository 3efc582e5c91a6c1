package dev.jpalint.internal.model.enums;

import java.util.Locale;

/**
 * A column, with its names spelled as they must be written in SQL.
 *
 * @param rows an SQL condition that selects the rows with this enum, if other subclasses store
 *     something else in the column; otherwise empty
 * @param isGuess whether a naming strategy that jpalint cannot see may change the names
 */
public record LockedColumn(
    String table, String name, String rows, boolean isNullable, boolean isGuess) {

  /** A key that is equal for all mappings of one column, ignoring case. */
  public String key() {
    return toString().toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return table + "." + name;
  }
}
