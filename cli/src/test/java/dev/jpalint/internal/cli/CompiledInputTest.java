package dev.jpalint.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.cli.Shell.Output;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class folders and archives. */
class CompiledInputTest {
  private Shell shell;
  private Path classes;

  @BeforeEach
  void compile(@TempDir Path folder) throws IOException {
    shell = Shell.in(folder);
    Example example =
        Example.parse(
            """
            -- lib/shop/Base.java --
            @MappedSuperclass abstract class Base { @Id @GeneratedValue Long id; }
            -- shop/Outer.java --
            class Outer {
              @Entity static class Order extends Base { private Month month; private DayOfWeek day; }
            }
            """);
    Workspace workspace = new Workspace(folder.resolve("app"), example);
    workspace.compile("-proc:none").assertCompiled();
    workspace.write(
        "target/classes/META-INF/orm.xml",
        """
        <entity-mappings><entity class="shop.Outer$Order"><attributes>
          <basic name="day"><enumerated>STRING</enumerated></basic>
        </attributes></entity></entity-mappings>
        """);
    classes = workspace.classes();
  }

  @Test
  void readsAClassFolderWithAndWithoutItsDependencies() {
    Output alone = shell.run("app/target/classes");
    assertThat(alone.out()).contains("Checked only in part");
    assertThat(alone.out()).doesNotContain("MissingId");

    Output output =
        shell.run("--preset core --classpath app/target/lib app/target/classes").assertStatus(1);
    assertThat(output.findings()).containsExactly("OrdinalEnum at Outer.java");
    assertThat(output.out()).doesNotContain("Checked only in part");
  }

  @Test
  void readsAJarWithItsResources() throws IOException {
    pack("shop.jar", classes, "");
    pack("libs/base.jar", classes.resolveSibling("lib"), "");
    assertThat(shell.run("--preset core -cp libs/* shop.jar").assertStatus(1).findings())
        .containsExactly("OrdinalEnum at Outer.class");
  }

  @Test
  void readsASpringBootJarWithItsLibraries() throws IOException {
    pack("libs/base.jar", classes.resolveSibling("lib"), "");
    pack("boot.jar", classes, "BOOT-INF/classes/");
    pack("boot.jar", shell.folder().resolve("libs"), "BOOT-INF/lib/");
    Output output = shell.run("--preset core boot.jar").assertStatus(1);
    assertThat(output.findings()).containsExactly("OrdinalEnum at Outer.class");
    assertThat(output.out()).doesNotContain("Checked only in part");
  }

  @Test
  void leavesOutADamagedLibraryWhereverItLies() throws IOException {
    shell.write("libs/damaged.jar", new byte[] {'P', 'K'});
    pack("boot.jar", classes, "BOOT-INF/classes/");
    pack("boot.jar", shell.folder().resolve("libs"), "BOOT-INF/lib/");
    String warnings = shell.run("-cp libs/* boot.jar").assertStatus(1).err();
    assertThat(warnings).contains("libs/damaged.jar on the class path is left out");
    assertThat(warnings).contains("BOOT-INF/lib/damaged.jar on the class path is left out");
  }

  @Test
  void checksAClassOnceIfItsSourceIsNamedToo() {
    Output output =
        shell.run("--preset core -cp app/target/lib app/target/classes app").assertStatus(1);
    assertThat(output.findings()).contains("OrdinalEnum at Outer.java:2");
    assertThat(output.out()).contains(" in 1 entity,");
  }

  @Test
  void namesWhatItCannotRead() throws IOException {
    shell.write("damaged.jar", new byte[] {'P', 'K'});
    assertThat(shell.run("damaged.jar").assertStatus(2).err())
        .contains("damaged.jar cannot be read: it is no jar");
    assertThat(shell.run("app/target/classes/shop").assertStatus(2).err())
        .contains("Outer.class cannot be read");

    byte[] bytes = Files.readAllBytes(classes.resolve("shop/Outer.class"));
    bytes[7] = 44 + 80;
    Files.write(classes.resolve("shop/Outer.class"), bytes);
    assertThat(shell.run("app/target/classes").assertStatus(2).err())
        .contains("run jpalint on JDK 80");
  }

  private void pack(String jar, Path folder, String prefix) throws IOException {
    Path file = shell.folder().resolve(jar);
    Files.createDirectories(file.getParent());
    try (FileSystem archive = FileSystems.newFileSystem(file, Map.of("create", "true"));
        Stream<Path> tree = Files.walk(folder)) {
      for (Path source : tree.filter(Files::isRegularFile).toList()) {
        Path entry = archive.getPath("/" + prefix + folder.relativize(source));
        Files.createDirectories(entry.getParent());
        Files.copy(source, entry);
      }
    }
  }
}
