package dev.jpalint.internal.provider;

import dev.jpalint.internal.provider.Provider.Product;
import org.jspecify.annotations.Nullable;

/**
 * The providers that share a behaviour, such as "Hibernate since 6.5".
 *
 * @param product null for every provider
 * @param since the first version in the range, if it has a start
 * @param before the first version after the range, if it has an end
 */
record ProviderRange(@Nullable Product product, @Nullable Version since, @Nullable Version before) {
  static final ProviderRange ALL = new ProviderRange(null, null, null);
  static final ProviderRange HIBERNATE = new ProviderRange(Product.HIBERNATE, null, null);
  static final ProviderRange ECLIPSELINK = new ProviderRange(Product.ECLIPSELINK, null, null);

  ProviderRange since(String version) {
    return new ProviderRange(product, Version.of(version), before);
  }

  ProviderRange before(String version) {
    return new ProviderRange(product, since, Version.of(version));
  }

  boolean contains(Provider provider) {
    return (product == null || product == provider.product())
        && (since == null || !provider.version().isBefore(since))
        && (before == null || provider.version().isBefore(before));
  }
}
