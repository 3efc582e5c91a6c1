package dev.jpalint.internal.provider;

import dev.jpalint.internal.provider.Provider.Product;

/**
 * The releases on which the verification module checks what this package says, oldest first. A new
 * constant is all that it needs to fetch and run another one.
 */
public enum TestedRelease {
  HIBERNATE_5_6(Product.HIBERNATE, "5.6.15.Final"),
  HIBERNATE_6_2(Product.HIBERNATE, "6.2.25.Final"),
  HIBERNATE_6_4(Product.HIBERNATE, "6.4.10.Final"),
  HIBERNATE_6_5(Product.HIBERNATE, "6.5.3.Final"),
  HIBERNATE_6_6(Product.HIBERNATE, "6.6.53.Final"),
  HIBERNATE_7_2(Product.HIBERNATE, "7.2.7.Final"),
  HIBERNATE_7_4(Product.HIBERNATE, "7.4.17.Final"),
  HIBERNATE_8_0(Product.HIBERNATE, "8.0.0.Beta1"),
  ECLIPSELINK_5_0(Product.ECLIPSELINK, "5.0.1");

  @SuppressWarnings("ImmutableEnumChecker") // A provider is a record of immutable values.
  private final Provider provider;

  private final String number;

  TestedRelease(Product product, String number) {
    this.provider = new Provider(product, Version.of(number));
    this.number = number;
  }

  /** The version of its Maven artifacts. */
  public String number() {
    return number;
  }

  public Provider provider() {
    return provider;
  }

  /** Whether a project on a provider can upgrade to this release. */
  boolean isAfter(Provider current) {
    return provider.product() == current.product()
        && current.version().isBefore(provider.version());
  }

  /** Whether no earlier release of the same major version is tested. */
  boolean isFirstOfMajor() {
    for (TestedRelease other : values()) {
      if (isAfter(other.provider)
          && other.provider.version().major() == provider.version().major()) {
        return false;
      }
    }
    return true;
  }
}
