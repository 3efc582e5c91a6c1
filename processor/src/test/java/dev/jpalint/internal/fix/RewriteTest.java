package dev.jpalint.internal.fix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.model.code.Jpa;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files keep every byte that a fix does not touch, whether they are written or patched. */
class RewriteTest {
  @TempDir Path folder;

  /** In Shift JIS, the second byte of the last character here is a backslash. */
  @ParameterizedTest
  @CsvSource({"UTF-8, 주문😀", "MS949, 주문똠", "Shift_JIS, 注文表", "ISO-8859-1, größe"})
  void writesAndPatchesInTheEncodingOfTheCompile(String encoding, String word) throws Exception {
    Charset charset = Charset.forName(encoding);
    String head =
        "import jakarta.persistence.*;\r\n@Entity class A {\r\n\tString s = \"" + word + "\";\n";
    String name = word.substring(0, 2);
    String tail = "\tint " + name + ";\r\n}";
    byte[] before = (head + tail).getBytes(charset);
    byte[] after =
        (head + "\t@Column(name = \"" + name + "\\u0416\")\r\n" + tail).getBytes(charset);
    Path file =
        Files.write(Files.createDirectory(folder.resolve("a \"b\"")).resolve("A.java"), before);
    Rewrite rewrite =
        new Subject(file, charset)
            .rewrite(
                a -> List.of(new Change.SetElement(a.field(name), Jpa.COLUMN, "name", name + "Ж")));

    gitApply(rewrite.diff("a \"b\"/A.java"));
    assertThat(Files.readAllBytes(file)).isEqualTo(after);

    Files.write(file, before);
    rewrite.write();
    assertThat(Files.readAllBytes(file)).isEqualTo(after);
  }

  @Test
  void keepsAByteOrderMarkAndBytesThatAreNoText() throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "\uFEFFfinal class A {}");
    SourceFile marked = SourceFile.read(file, "final class A {}");
    assertThat(marked.text()).isEqualTo("final class A {}");
    new Rewrite(marked, "class A {}").write();
    assertThat(Files.readString(file)).isEqualTo("\uFEFFclass A {}");

    Files.write(file, new byte[] {'a', ' ', (byte) 0xFF});
    SourceFile damaged = SourceFile.read(file, "a \uFFFD");
    new Rewrite(damaged, damaged.text().substring(2)).write();
    assertThat(Files.readAllBytes(file)).isEqualTo(new byte[] {(byte) 0xFF});
  }

  @Test
  void leavesAFileThatChangedMeanwhile() throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "final class A {}");
    Rewrite rewrite = new Rewrite(SourceFile.read(file, null), "class A {}");
    Files.writeString(file, "final class A { int saved; }");
    assertThrows(IOException.class, rewrite::write);
    assertThat(Files.readString(file)).contains("saved");
  }

  @Test
  void findsNamesPastLookAlikes() throws IOException {
    String text =
        """
        enum Outer {
          ONE { int size; }, TWO;
          String block = \"""
              class A { int size; } \\\"""
              \""";
          @SuppressWarnings("size") @jakarta.persistence.Entity static class /*1*/A {
            { int size = '{'; }
            int size(int size) { return size; }
            A.Part record, /*2*/size[];
            int /*3*/size() { return 0; }
            interface Part {}
          }
        }
        """;
    List<Integer> starts =
        Subject.of(folder, text)
            .inspect(
                (sources, a) ->
                    List.of(a, a.field("size"), a.findMethod("size", 0), a.noArgConstructor())
                        .stream()
                        .map(declaration -> sources.nameOf(declaration).start() - "/*0*/".length())
                        .toList());
    assertThat(starts)
        .containsExactly(
            text.indexOf("/*1"), text.indexOf("/*2"), text.indexOf("/*3"), text.indexOf("/*1"))
        .inOrder();
  }

  private void gitApply(byte[] diff) throws IOException, InterruptedException {
    Files.write(folder.resolve("fix.patch"), diff);
    Process git =
        new ProcessBuilder("git", "apply", "fix.patch")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    assertWithMessage("%s", new String(git.getInputStream().readAllBytes(), UTF_8))
        .that(git.waitFor())
        .isEqualTo(0);
  }
}
