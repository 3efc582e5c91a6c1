package dev.jpalint.internal.model;

import java.util.List;

/**
 * What an application may set up in code, where jpalint can see that it does but not to what
 * effect. Each is known by the names of its classes, and by its keys and Hibernate's constants for
 * them.
 */
public enum ProgrammaticConfig {
  PHYSICAL_NAMING(
      "PhysicalNamingStrategy",
      "UnderscoresNamingStrategy",
      "physical_naming_strategy",
      "PHYSICAL_NAMING_STRATEGY"),
  IMPLICIT_NAMING("ImplicitNamingStrategy", "implicit_naming_strategy", "IMPLICIT_NAMING_STRATEGY"),
  QUOTING(
      "globally_quoted_identifiers",
      "GLOBALLY_QUOTED_IDENTIFIERS",
      "auto_quote_keyword",
      "KEYWORD_AUTO_QUOTING_ENABLED"),
  GLOBAL_GENERATORS("global_id_generators", "JPA_ID_GENERATOR_GLOBAL_SCOPE_COMPLIANCE"),
  /** A factory of the application's own, which may pass Spring Boot's settings on or not. */
  OWN_FACTORY("EntityManagerFactoryBean"),
  /** Types that are taught to Hibernate. */
  TYPES("TypeContributor"),
  /** A Jackson mapper that goes by more than the annotations of a class. */
  JSON_MAPPER(
      "AnnotationIntrospector",
      "setVisibility",
      "changeDefaultVisibility",
      "addMixIn",
      "JsonMixin",
      "datatype.hibernate",
      "datatype/hibernate");

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
  private final List<String> signs;

  ProgrammaticConfig(String... signs) {
    this.signs = List.of(signs);
  }

  /** The texts of which code that sets this up holds one. */
  public List<String> signs() {
    return signs;
  }

  public boolean showsIn(String text) {
    for (String sign : signs) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return false;
  }
}
