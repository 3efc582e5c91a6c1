package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.settings.Deployment;
import org.jspecify.annotations.Nullable;

/**
 * The migrations that run together on one database, and their result.
 *
 * @param title where they are, for messages, as in {@code db/migration}
 * @param scripts how many files were replayed
 * @param settings the settings of the application that runs them, which may be in another module
 * @param connectionSchema the schema in which the provider's connection looks for a table; null if
 *     the settings do not show it
 * @param isBorrowed whether they were found in another module, and so may be for other entities
 */
public record History(
    String title,
    int scripts,
    MigratedSchema schema,
    Deployment settings,
    @Nullable String connectionSchema,
    boolean isBorrowed) {}
