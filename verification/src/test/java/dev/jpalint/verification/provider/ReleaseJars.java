package dev.jpalint.verification.provider;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The jars of a release. The releases exclude each other, so none is a dependency of this module.
 */
final class ReleaseJars {
  private ReleaseJars() {}

  static List<Path> of(Release release) {
    return resolve(
        release, "", release.isHibernate() ? "hibernate-core" : "org.eclipse.persistence.jpa");
  }

  /** The same with Envers, if the release has it. None is published for Hibernate 8.0.0.Beta1. */
  static List<Path> withEnvers(Release release) {
    return release.isHibernate() && release.provider().version().major() < 8
        ? resolve(release, "-envers", "hibernate-envers")
        : of(release);
  }

  private static List<Path> resolve(Release release, String suffix, String artifact) {
    String hibernate = release.usesJavax() ? "org.hibernate" : "org.hibernate.orm";
    String coordinates =
        "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
            .formatted(
                release.isHibernate() ? hibernate : "org.eclipse.persistence",
                artifact,
                release.number());
    return MavenJars.of(
        release + "-" + release.number() + suffix,
        "release-pom.xml",
        Map.of(
            "<!-- provider -->",
            coordinates,
            "${validator.version}",
            release.usesJavax() ? "6.2.5.Final" : "9.2.0.Final"));
  }
}
