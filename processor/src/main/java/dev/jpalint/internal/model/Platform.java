package dev.jpalint.internal.model;

import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the mapping will run on.
 *
 * @param providers one provider, or all of them for a mapping that must be portable
 * @param isAssumed whether nothing in view tells the provider and its version
 * @param apiPackage the package whose annotations the provider reads, where the class path tells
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

  /** Whether Hibernate's own annotations and settings count. */
  public boolean includesHibernate() {
    return isPortable() || providers.get(0).isHibernate();
  }

  /** Whether EclipseLink's own annotations and settings count. */
  public boolean includesEclipseLink() {
    return isPortable() || !providers.get(0).isHibernate();
  }
}
