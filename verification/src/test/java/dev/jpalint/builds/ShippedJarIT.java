package dev.jpalint.builds;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.Preloader;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Outcome;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shrinking must not change what the jar does, least of all in the parts loaded on demand. */
class ShippedJarIT {
  private static final Path JAR = Path.of(System.getProperty("jpalint.jar"));
  private static final List<String> REPORTS =
      List.of("sarif", "gitlab", "rdjson", "github", "patch");
  private static final Example PROJECT =
      Example.parse(
          """
          -- shop/Model.java --
          enum Status { NEW, SENT }
          @Entity final class Parcel {
            @Id String code;
            Status status;
            @ManyToOne Depot depot;
            Parcel(String code) { this.code = code; }
            @Override public String toString() { return "at " + depot; }
          }
          @Entity class Depot {
            @Id @GeneratedValue Long id;
            @OneToMany(mappedBy = "depot") Set<Parcel> parcels;
            @Override public String toString() { return "holds " + parcels; }
          }
          -- res/application.yml --
          base: &base {ddl-auto: create}
          spring.jpa.hibernate:
            <<: *base
          """);

  @Test
  void writesWhatTheEngineWrites(@TempDir Path folder) throws IOException {
    Workspace engine = new Workspace(folder.resolve("engine"), PROJECT);
    Workspace shipped = new Workspace(folder.resolve("shipped"), PROJECT);
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {JAR.toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      shipped.using(() -> ServiceLoader.load(Processor.class, loader).findFirst().orElseThrow());
      assertThat(report(shipped).rules())
          .containsAtLeast("DestructiveSchemaAction", "RecursiveToString", "OrdinalEnum");
      shipped.compile("update=baseline,enumLock").assertCompiled();
    }
    report(engine);
    for (String report : REPORTS) {
      assertThat(shipped.read(report)).isEqualTo(engine.read(report));
    }
    engine.compile("update=baseline,enumLock").assertCompiled();
    for (String file : List.of("jpalint-baseline.txt", "jpalint-enums.lock")) {
      assertThat(shipped.read(file)).isEqualTo(engine.read(file));
    }
  }

  @Test
  void keepsTheNameOfEveryRule() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      assertThat(jar.stream().map(entry -> entry.getName().replace('/', '.')).toList())
          .containsAtLeastElementsIn(
              Rule.all().stream().map(rule -> rule.getClass().getName() + ".class").toList());
    }
  }

  @Test
  void preloadsItsClassesByTheirShortNames() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      String list =
          new String(jar.getInputStream(jar.getEntry(Preloader.LIST)).readAllBytes(), UTF_8);
      assertThat(jar.stream().map(entry -> entry.getName().replace('/', '.')).toList())
          .containsAtLeastElementsIn(list.lines().map(name -> name + ".class").toList());
    }
  }

  private static Outcome report(Workspace workspace) {
    Stream<String> reports = REPORTS.stream().map(report -> "report." + report + "=" + report);
    return workspace
        .compile(Stream.concat(reports, Stream.of("fixes=all")).toArray(String[]::new))
        .assertCompiled();
  }
}
