package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The names that a column may have. Each list has one name if that is certain.
 *
 * @param table the table of the mapping; null for an audit table
 */
record Place(
    List<String> schemas,
    List<String> tables,
    Column column,
    @Nullable Table table,
    ColumnConversion.Presence presence) {}
