package dev.jpalint.internal.model.migration;

import java.util.List;

/**
 * The migrations of a module.
 *
 * @param histories one for each database or profile that has scripts of its own; usually just one
 * @param unread for each set of scripts that was seen and not replayed, a sentence that says why
 *     and what to set
 */
public record Migrations(List<History> histories, List<String> unread) {
  public static final Migrations NONE = new Migrations(List.of(), List.of());
}
