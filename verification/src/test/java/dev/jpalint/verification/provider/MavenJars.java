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
 * Has Maven resolve jars that are no dependencies of this module. Each set gets a POM of its own in
 * {@code target/providers}, beside the class path that came of it.
 */
final class MavenJars {
  private static final Path FOLDER = Path.of("target", "providers").toAbsolutePath();
  private static final Map<String, List<Path>> RESOLVED = new HashMap<>();

  private MavenJars() {}

  /** The class path of a POM among this package's resources, with its placeholders replaced. */
  static synchronized List<Path> of(String name, String template, Map<String, String> values) {
    try {
      if (!RESOLVED.containsKey(name)) {
        RESOLVED.put(name, resolve(name, fill(template, values)));
      }
      return RESOLVED.get(name);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("Cannot resolve " + name, e);
    }
  }

  private static String fill(String template, Map<String, String> values) throws IOException {
    try (InputStream resource = MavenJars.class.getResourceAsStream(template)) {
      String pom = new String(resource.readAllBytes(), UTF_8);
      for (Map.Entry<String, String> value : values.entrySet()) {
        pom = pom.replace(value.getKey(), value.getValue());
      }
      return pom;
    }
  }

  private static List<Path> resolve(String name, String wanted)
      throws IOException, InterruptedException {
    Path folder = Files.createDirectories(FOLDER.resolve(name));
    Path pom = folder.resolve("pom.xml");
    Path listing = folder.resolve("class-path.txt");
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
}
