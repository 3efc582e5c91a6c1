package dev.jpalint.verification.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.builds.Maven;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Has Maven resolve the jars of a release. The releases exclude each other, so they cannot be
 * dependencies of this module. Each gets a POM of its own in {@code target/providers}, beside the
 * class path that came of it.
 */
final class ReleaseJars {
  private static final Path FOLDER = Path.of("target", "providers").toAbsolutePath();
  private static final Map<Release, List<Path>> RESOLVED = new HashMap<>();

  private ReleaseJars() {}

  static synchronized List<Path> of(Release release) {
    try {
      if (!RESOLVED.containsKey(release)) {
        RESOLVED.put(release, resolve(release));
      }
      return RESOLVED.get(release);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot resolve " + release.title(), e);
    }
  }

  private static List<Path> resolve(Release release) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(FOLDER.resolve(release + "-" + release.number()));
    Path pom = folder.resolve("pom.xml");
    Path listing = folder.resolve("class-path.txt");
    String wanted = pomOf(release);
    if (!Files.exists(listing)
        || !Files.readString(pom).equals(wanted)
        || !read(listing).stream().allMatch(Files::exists)) {
      Files.deleteIfExists(listing);
      Files.writeString(pom, wanted);
      String log =
          new Maven(folder).run("dependency:build-classpath", "-Dmdep.outputFile=" + listing);
      if (!Files.exists(listing)) {
        throw new IOException(log);
      }
    }
    return read(listing);
  }

  private static List<Path> read(Path listing) throws IOException {
    return Stream.of(Files.readString(listing).strip().split(File.pathSeparator, -1))
        .map(Path::of)
        .toList();
  }

  private static String pomOf(Release release) throws IOException {
    String artifact =
        release.isHibernate()
            ? "<groupId>%s</groupId><artifactId>hibernate-core</artifactId>"
                .formatted(release.usesJavax() ? "org.hibernate" : "org.hibernate.orm")
            : "<groupId>org.eclipse.persistence</groupId><artifactId>org.eclipse.persistence.jpa</artifactId>";
    try (InputStream template = ReleaseJars.class.getResourceAsStream("release-pom.xml")) {
      return new String(template.readAllBytes(), UTF_8)
          .replace("<!-- provider -->", artifact + "<version>" + release.number() + "</version>")
          .replace("${validator.version}", release.usesJavax() ? "6.2.5.Final" : "9.2.0.Final");
    }
  }
}
