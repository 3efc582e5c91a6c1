package dev.jpalint.internal.report.store;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.internal.finding.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The format that the baseline and the enum lock share. */
class LineFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      '';1;must start with
      a b;1;must start with
      other 1;1;must start with
      '# note|f 2|a';2;version 2
      f 1|a|<<<<<<< HEAD|b|=======;3;merge marker
      <<<<<<< HEAD|f 1;1;merge marker
      f 1||a "b;3;stray quote
      f 1|a "b"c;2;stray quote
      f 1|a "\\u12";2;stray quote
      f 1|a|café;3;not UTF-8
      """)
  void refusesWhatItCannotTrustAndNamesTheLine(
      String lines, int line, String reason, @TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("file"), lines.replace('|', '\n'), ISO_8859_1);
    String error = assertThrows(InputException.class, () -> LineFile.read(path, "f")).getMessage();
    assertThat(error).contains("file:" + line + ": ");
    assertThat(error).contains(reason);
  }

  @Test
  void readsAsEditorsSaveAndKeepsCommentsAndLineEnds(@TempDir Path folder) throws IOException {
    Path path =
        Files.writeString(
            folder.resolve("file"), "\uFEFFf 1\r\n\r\n# why\r\n a\t10 \r\n# gone\r\nb");
    LineFile file = LineFile.read(path, "f");
    assertThat(file.rows())
        .containsExactly(
            new LineFile.Row(4, List.of("a", "10")), new LineFile.Row(6, List.of("b")));
    file.write(
        "purpose",
        List.of(List.of("a", "x y"), List.of("a", "10"), List.of("a", "9"), List.of("a", "9")));
    assertThat(Files.readString(path))
        .isEqualTo("# purpose\r\nf 1\r\na 9\r\n# why\r\na 10\r\na \"x y\"\r\n");
  }

  @Test
  void keepsTheCommentsAboveTheHeaderAndBelowTheRows(@TempDir Path folder) throws IOException {
    Path path = Files.writeString(folder.resolve("file"), "# licence\n# purpose\nf 1\na\n# end\n");
    LineFile.read(path, "f").write("purpose", List.of(List.of("b")));
    assertThat(Files.readString(path)).isEqualTo("# licence\n# purpose\nf 1\nb\n# end\n");
  }

  @Property(tries = 300, seed = "1")
  void anyFieldsSurviveALine(@ForAll @Size(min = 1, max = 4) List<String> fields) {
    String line = LineFields.join(fields);
    assertThat(line).doesNotContain("\n");
    assertThat(LineFields.split(line.strip())).isEqualTo(fields);
  }
}
