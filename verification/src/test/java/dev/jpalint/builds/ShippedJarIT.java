package dev.jpalint.builds;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shading must not change what the jar does, least of all in the parts loaded on demand. */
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
  void holdsTheClassesThatTheTestsRanAndNoLibraryUnderItsOwnName() throws IOException {
    Path compiled = JAR.resolveSibling("classes");
    try (ZipFile jar = new ZipFile(JAR.toFile());
        Stream<Path> files = Files.walk(compiled)) {
      List<String> tested =
          files
              .map(file -> compiled.relativize(file).toString().replace('\\', '/'))
              .filter(name -> name.endsWith(".class"))
              .toList();
      List<String> shipped =
          jar.stream()
              .map(ZipEntry::getName)
              .filter(
                  name ->
                      name.endsWith(".class") && !name.startsWith("dev/jpalint/internal/shaded/"))
              .toList();
      assertThat(shipped).containsExactlyElementsIn(tested);
    }
  }

  private static CompileResult report(Workspace workspace) {
    Stream<String> reports = REPORTS.stream().map(report -> "report." + report + "=" + report);
    return workspace
        .compile(Stream.concat(reports, Stream.of("fixes=all")).toArray(String[]::new))
        .assertCompiled();
  }
}
