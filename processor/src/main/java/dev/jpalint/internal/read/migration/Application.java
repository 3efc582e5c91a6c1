package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.ProgrammaticConfig;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * The module that runs the migrations. It may be another than the one that holds the entities.
 *
 * @param roots the resource folders and jars on its class path, the nearest first
 * @param database tells the database of each of its deployments
 */
public record Application(
    Path module,
    List<Path> roots,
    Settings settings,
    Platform.Framework framework,
    Function<Deployment, Database> database,
    Code code) {
  /** What its classes show. These searches are slow, so they wait until scripts have been found. */
  public interface Code {
    boolean mayConfigure(ProgrammaticConfig tool);

    /** The simple names of the classes that implement Flyway's {@code JavaMigration}. */
    List<String> javaMigrations();
  }
}
