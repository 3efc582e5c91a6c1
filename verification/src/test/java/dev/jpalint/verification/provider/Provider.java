package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A real JPA provider, with the jars that the build has copied for it. */
public enum Provider {
  H5("hibernate5", "Hibernate 5.6"),
  H6("hibernate6", "Hibernate 6.6"),
  H7("hibernate7", "Hibernate 7.4"),
  EL("eclipselink", "EclipseLink 5.0");

  private final String option;
  private final String title;

  Provider(String option, String title) {
    this.option = option;
    this.title = title;
  }

  /** The value of jpalint's option {@code provider}. */
  String option() {
    return option;
  }

  public String title() {
    return title;
  }

  String className() {
    return this == EL
        ? "org.eclipse.persistence.jpa.PersistenceProvider"
        : "org.hibernate.jpa.HibernatePersistenceProvider";
  }

  /** The package of the JPA version that it implements. */
  String api() {
    return this == H5 ? "javax.persistence" : "jakarta.persistence";
  }

  /** The example as a user of this provider would write it. */
  Example translate(Example example) {
    Map<String, String> files = new LinkedHashMap<>(example.files());
    files.replaceAll((path, text) -> translate(text));
    return new Example(example.name(), example.header(), files);
  }

  String translate(String text) {
    return switch (this) {
      case H5 ->
          text.replaceAll("jakarta\\.(persistence|validation)", "javax.$1")
              .replace("https://jakarta.ee/xml", "http://xmlns.jcp.org/xml")
              .replaceAll("version=\"3\\.\\d\"", "version=\"2.2\"");
      case H6 -> text.replace("version=\"3.2\"", "version=\"3.1\"");
      default -> text;
    };
  }

  /** The short name, as in proofs and cases. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
