package dev.jpalint.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds other JDKs on this machine. */
final class Jdks {
  private Jdks() {}

  /** Looks where {@code JAVA_HOME_25_X64} and the like point, then beside the running JDK. */
  static Optional<Path> find(int release) throws IOException {
    List<Path> homes = new ArrayList<>();
    System.getenv()
        .forEach(
            (name, value) -> {
              if (name.startsWith("JAVA_HOME_" + release)) {
                homes.add(Path.of(value));
              }
            });
    try (Stream<Path> siblings = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      siblings.sorted().forEach(homes::add);
    }
    for (Path home : homes) {
      Path description = home.resolve("release");
      if (Files.isReadable(home.resolve("lib/ct.sym"))
          && Files.isRegularFile(description)
          && Files.readString(description).contains("JAVA_VERSION=\"" + release)) {
        return Optional.of(home);
      }
    }
    return Optional.empty();
  }
}
