package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.Origin;
import org.jspecify.annotations.Nullable;

/**
 * SQL text and where it stands.
 *
 * @param start the file, and the line of it on which the text begins
 * @param delimiter what ends a statement besides a semicolon; null if nothing does
 * @param doubt why the text may not run, or may not run as written; null if it does
 */
public record Script(String text, Origin start, @Nullable String delimiter, @Nullable Doubt doubt) {
  /** A whole file that is certain to run. */
  public static Script of(String name, String text) {
    return new Script(text, new Origin(name, 1), null, null);
  }
}
