package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table of the mapping, and what the migrations say of it.
 *
 * @param actual null if no table with its name was found
 * @param unknownBecause why the table, or its absence, is not judged in full; null if it is
 * @param columns the columns that were found, including those whose definition is in doubt
 * @param missingColumns the columns that are certain to be absent
 * @param isFullyMatched whether every column of the mapping is known by name and was found
 */
public record TableMatch(
    Table mapped,
    @Nullable SqlTable actual,
    @Nullable String unknownBecause,
    List<KnownColumn> columns,
    List<Column> missingColumns,
    boolean isFullyMatched) {

  public boolean isMissing() {
    return actual == null && unknownBecause == null;
  }
}
