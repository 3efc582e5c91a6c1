package dev.jpalint.internal.model;

import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The provider, framework and database that the mapping will run on.
 *
 * @param providers one provider, or all of them for a mapping that must be portable
 * @param isAssumed whether the provider and its version are a default, because none was detected
 * @param apiPackage the package whose annotations the provider reads, or null if the class path
 *     does not show it
 * @param enhanced whether bytecode enhancement or weaving is on
 */
public record Platform(
    List<Provider> providers,
    boolean isAssumed,
    @Nullable String apiPackage,
    Framework framework,
    Database database,
    boolean enhanced) {
  /** The framework that starts the provider and sets its defaults, as far as is visible. */
  public enum Framework {
    UNKNOWN,
    SPRING_BOOT,
    QUARKUS
  }

  public boolean isPortable() {
    return providers.size() > 1;
  }

  public boolean isAffectedBy(Harm harm) {
    return providers.stream().anyMatch(harm::affects);
  }

  /** Whether one of the providers has a trait. */
  public boolean anyHas(Trait trait) {
    for (Provider provider : providers) {
      if (provider.has(trait)) {
        return true;
      }
    }
    return false;
  }

  public boolean allHave(Trait trait) {
    for (Provider provider : providers) {
      if (!provider.has(trait)) {
        return false;
      }
    }
    return true;
  }

  /** Whether Hibernate is among the providers, so that its own annotations and settings apply. */
  public boolean includesHibernate() {
    return isPortable() || providers.get(0).isHibernate();
  }

  /** Whether EclipseLink is among the providers, so that its own annotations and settings apply. */
  public boolean includesEclipseLink() {
    return isPortable() || !providers.get(0).isHibernate();
  }
}
