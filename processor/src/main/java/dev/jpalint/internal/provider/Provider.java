package dev.jpalint.internal.provider;

/** One version of a JPA provider. It need not be a {@link TestedRelease}. */
public record Provider(Product product, Version version) implements Comparable<Provider> {
  /** The providers whose behaviour has been measured. */
  public enum Product {
    HIBERNATE,
    ECLIPSELINK
  }

  /** The Hibernate of a release such as {@code 6.4.10.Final}. */
  public static Provider hibernate(String release) {
    return new Provider(Product.HIBERNATE, Version.of(release));
  }

  public boolean isHibernate() {
    return product == Product.HIBERNATE;
  }

  public boolean has(Trait trait) {
    return trait.range().contains(this);
  }

  /** The value of the option {@code provider} that stands for this one. */
  public String optionValue() {
    return isHibernate() ? "hibernate" + version : "eclipselink";
  }

  @Override
  public int compareTo(Provider other) {
    return product == other.product
        ? version.compareTo(other.version)
        : product.compareTo(other.product);
  }

  /**
   * The name in messages. No difference between versions of EclipseLink is known, so it has none.
   */
  @Override
  public String toString() {
    return isHibernate() ? "Hibernate " + version : "EclipseLink";
  }
}
