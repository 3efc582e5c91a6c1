package dev.jpalint.internal.model.migration;

/**
 * A place in a migration.
 *
 * @param script the name by which messages call the file
 * @param line from 1, or 0 for the file as a whole
 */
public record Origin(String script, int line) {
  @Override
  public String toString() {
    return line > 0 ? script + ":" + line : script;
  }
}
