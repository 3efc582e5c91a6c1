package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Database;
import java.util.List;

/**
 * All that must happen in the database for one finding. It is plain data, which outlives the
 * compile.
 *
 * @param title a sentence that says what changes
 * @param assumptions clauses on what jpalint has guessed, such as a rename
 */
public record Conversion(
    String title, Database database, List<String> assumptions, List<ColumnConversion> columns) {}
