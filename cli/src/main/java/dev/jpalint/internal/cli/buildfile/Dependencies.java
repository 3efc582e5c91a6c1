package dev.jpalint.internal.cli.buildfile;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Platform.Framework;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.read.Survey;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The provider, the framework and the databases that a module's dependencies point to. */
public record Dependencies(
    @Nullable Provider provider, Framework framework, Set<Database> drivers) {
  /** Stands among the artifacts for the property that overrides a platform's Hibernate. */
  static final String HIBERNATE_OVERRIDE = "hibernate.version";

  private static final String BOOT = "org\\.springframework\\.boot:.*";
  private static final String QUARKUS = "io\\.quarkus(\\.platform)?:.*";
  private static final String HIBERNATE =
      "org\\.hibernate(\\.orm)?:hibernate-(core|core-jakarta|entitymanager|platform)";
  private static final String ECLIPSELINK =
      "org\\.eclipse\\.persistence:(eclipselink|org\\.eclipse\\.persistence\\.jpa)";
  private static final String STARTER = ".*:(spring-boot-starter-data-jpa|quarkus-hibernate-orm.*)";

  private static final Map<String, Database> DRIVERS =
      Map.of(
          "org\\.postgresql:postgresql|.*:quarkus-jdbc-postgresql", Database.POSTGRESQL,
          "org\\.mariadb\\.jdbc:.*|.*:quarkus-jdbc-mariadb", Database.MARIADB,
          ".*:mysql-connector-.*|.*:quarkus-jdbc-mysql", Database.MYSQL,
          ".*:ojdbc\\d+|.*:quarkus-jdbc-oracle", Database.ORACLE,
          ".*:mssql-jdbc|.*:quarkus-jdbc-mssql", Database.SQLSERVER,
          "com\\.ibm\\.db2:jcc|.*:quarkus-jdbc-db2", Database.DB2,
          "org\\.xerial:sqlite-jdbc", Database.SQLITE,
          "org\\.hsqldb:hsqldb", Database.HSQLDB,
          "org\\.apache\\.derby:.*|.*:quarkus-jdbc-derby", Database.DERBY,
          "com\\.h2database:h2|.*:quarkus-jdbc-h2", Database.H2);

  /** The dependencies of a module, from the version of each artifact that it uses. */
  public static Dependencies of(Map<String, String> artifacts) {
    Set<Database> drivers = EnumSet.noneOf(Database.class);
    DRIVERS.forEach(
        (pattern, database) -> {
          if (uses(artifacts, pattern)) {
            drivers.add(database);
          }
        });
    Framework framework =
        uses(artifacts, QUARKUS)
            ? Framework.QUARKUS
            : uses(artifacts, BOOT) ? Framework.SPRING_BOOT : Framework.UNKNOWN;
    return new Dependencies(provider(artifacts), framework, drivers);
  }

  /** What modules with one provider have in common, with all their drivers. */
  public static Dependencies common(List<Dependencies> all) {
    Dependencies first = all.get(0);
    Set<Database> drivers = EnumSet.noneOf(Database.class);
    all.forEach(dependencies -> drivers.addAll(dependencies.drivers));
    boolean agree =
        all.stream().allMatch(dependencies -> dependencies.framework == first.framework);
    return new Dependencies(first.provider, agree ? first.framework : Framework.UNKNOWN, drivers);
  }

  public Survey survey(Survey.Search module, Survey.Search project) {
    return new Survey(provider, framework, drivers, module, project);
  }

  static boolean bringsProvider(String artifact) {
    return Stream.of(HIBERNATE, ECLIPSELINK, STARTER).anyMatch(artifact::matches);
  }

  /** A starter brings Hibernate along, so EclipseLink beside one is there to replace it. */
  private static @Nullable Provider provider(Map<String, String> artifacts) {
    if (uses(artifacts, ECLIPSELINK) && !uses(artifacts, HIBERNATE)) {
      return Provider.ECLIPSELINK;
    } else if (!uses(artifacts, HIBERNATE) && !uses(artifacts, STARTER)) {
      return null;
    }
    int major = Build.major(version(artifacts, HIBERNATE));
    major = major > 0 ? major : Build.major(artifacts.get(HIBERNATE_OVERRIDE));
    major = major > 0 ? major : hibernateOfPlatform(artifacts);
    if (major == 0) {
      return null;
    }
    return major <= 5
        ? Provider.HIBERNATE_5
        : major == 6 ? Provider.HIBERNATE_6 : Provider.HIBERNATE_7;
  }

  /** Spring Boot 2, 3 and 4 bring Hibernate 5, 6 and 7, as do Quarkus 2, 3.0 and 3.24. */
  private static int hibernateOfPlatform(Map<String, String> artifacts) {
    String quarkus = version(artifacts, QUARKUS);
    int major = Build.major(quarkus == null ? version(artifacts, BOOT) : quarkus);
    boolean isLate =
        quarkus != null && major == 3 && Build.major(quarkus.replaceFirst("3\\.", "")) >= 24;
    return major == 0 ? 0 : major + (isLate ? 4 : 3);
  }

  private static boolean uses(Map<String, String> artifacts, String pattern) {
    return artifacts.keySet().stream().anyMatch(artifact -> artifact.matches(pattern));
  }

  private static @Nullable String version(Map<String, String> artifacts, String pattern) {
    return artifacts.entrySet().stream()
        .filter(
            artifact -> artifact.getKey().matches(pattern) && Build.major(artifact.getValue()) > 0)
        .map(Map.Entry::getValue)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }
}
