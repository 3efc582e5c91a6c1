package dev.jpalint.internal.model.conversion;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the migrations prove about a column: all that a script must keep or replace.
 *
 * @param schema the one that holds the table, whether or not a statement has to name it; empty if
 *     it is not visible
 * @param type as the migration spells it
 * @param maxLength 0 if the type sets no limit
 * @param labels those of an enum type
 * @param collation with a space before it, as also the other options
 * @param stamped the columns of the table that every update sets by itself
 */
public record ColumnFacts(
    String schema,
    Family family,
    String type,
    int maxLength,
    List<String> labels,
    boolean isNotNull,
    @Nullable String defaultValue,
    String collation,
    String otherOptions,
    List<Check> checks,
    boolean isInKey,
    List<String> stamped) {
  /** The types that can hold an enum. */
  public enum Family {
    INTEGER,
    TEXT,
    ENUM
  }

  /**
   * A check that lists the values of the column.
   *
   * @param name null if MariaDB keeps the check as a part of the column's definition
   */
  public record Check(@Nullable String name, List<String> allowed) {}
}
