package dev.jpalint.internal.model;

import java.util.Set;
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
    Set<Provider> providers,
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

  public boolean includes(Provider provider) {
    return providers.contains(provider);
  }

  public boolean includesHibernate() {
    return isPortable() || !includes(Provider.ECLIPSELINK);
  }
}
