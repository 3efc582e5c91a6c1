package dev.jpalint.verification.provider;

import dev.jpalint.testing.Example;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Gives an example the Hibernate properties that Spring Boot derives from its settings. */
final class SpringJpa {
  /** Spring Boot's implicit names. It is compiled with the example, against each release. */
  private static final String JOIN_TABLE_NAMES =
      """
      package boot;

      import org.hibernate.boot.model.naming.*;

      public class JoinTableNames extends ImplicitNamingStrategyJpaCompliantImpl {
        @Override public Identifier determineJoinTableName(ImplicitJoinTableNameSource source) {
          String attribute = source.getAssociationOwningAttributePath().getProperty();
          return toIdentifier(
              source.getOwningPhysicalTableName() + "_" + attribute, source.getBuildingContext());
        }
      }
      """;

  private SpringJpa() {}

  /** The example with those properties, set to save and load each entity. */
  static Example configure(Example example, Release release, Server server) throws IOException {
    if (!release.isHibernate()) {
      throw new IllegalArgumentException(
          "Spring Boot configures only Hibernate, not " + release.title());
    }
    Map<String, List<String>> header = new LinkedHashMap<>(example.header());
    Stream<String> derived =
        properties(example, release, server).entrySet().stream()
            .map(property -> property.getKey() + "=" + property.getValue());
    header.put("property", Stream.concat(derived, example.lines("property").stream()).toList());
    header.put("run", List.of("first use"));
    Map<String, String> files = new LinkedHashMap<>(example.files());
    files.put("boot/JoinTableNames.java", JOIN_TABLE_NAMES);
    return new Example(example.name(), header, files);
  }

  private static Map<String, String> properties(Example example, Release release, Server server)
      throws IOException {
    SpringSettings settings = new SpringSettings(example);
    Map<String, String> properties = settings.below("spring.jpa.properties.");
    properties.compute(
        "hibernate.physical_naming_strategy",
        (key, given) ->
            settings.get(
                "spring.jpa.hibernate.naming.physical-strategy",
                given == null ? snakeCase(release) : given));
    properties.compute(
        "hibernate.implicit_naming_strategy",
        (key, given) ->
            settings.get(
                "spring.jpa.hibernate.naming.implicit-strategy",
                given == null ? "boot.JoinTableNames" : given));
    boolean createsSchema = server == Server.H2 && !new Migrations(example).managesSchema(server);
    properties.putIfAbsent(
        "hibernate.hbm2ddl.auto",
        settings.get("spring.jpa.hibernate.ddl-auto", createsSchema ? "create-drop" : "none"));
    return properties;
  }

  private static String snakeCase(Release release) {
    return "org.hibernate.boot.model.naming."
        + (release.provider().version().major() < 7
            ? "CamelCaseToUnderscoresNamingStrategy"
            : "PhysicalNamingStrategySnakeCaseImpl");
  }
}
