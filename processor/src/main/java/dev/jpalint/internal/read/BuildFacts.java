package dev.jpalint.internal.read;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.provider.Provider;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a project's files tell where nothing has been built, in place of a class path and an output
 * folder.
 *
 * @param provider the provider that the build files depend on, if they tell
 * @param drivers the databases whose drivers they depend on
 * @param module searches the sources of the module that are not being checked
 * @param project searches those and the sources of the other modules
 */
public record BuildFacts(
    @Nullable Provider provider,
    Platform.Framework framework,
    Set<Database> drivers,
    Search module,
    Search project) {
  /** For a compile within a build, which has the real things. */
  static final BuildFacts NONE =
      new BuildFacts(
          null, Platform.Framework.UNKNOWN, Set.of(), text -> List.of(), text -> List.of());

  /** Looks through source files. */
  public interface Search {
    /** The qualified names of the top-level classes whose files hold a text. */
    List<String> classesMentioning(String text);
  }
}
