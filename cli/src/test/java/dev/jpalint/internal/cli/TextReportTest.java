package dev.jpalint.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.cli.Shell.Output;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order, the folding and the summary of the text, and the progress before it. */
class TextReportTest {
  private Shell shell;

  @BeforeEach
  void layOutProject(@TempDir Path folder) throws IOException {
    shell =
        Shell.in(folder)
            .with(
                """
        -- pom.xml --
        <project/>
        -- src/main/java/shop/Course.java --
        @Entity final class Course {
          @Id @GeneratedValue Long id;
          DayOfWeek first;
          DayOfWeek second;
          DayOfWeek third;
          DayOfWeek fourth;
          DayOfWeek fifth;
          @ManyToMany List<Course> related = new ArrayList<>();
        }
        @Entity class Room {}
        """);
  }

  @Test
  void putsTheMostSeriousFirstAndFoldsRepeats() {
    Output output = shell.run(".").assertStatus(1);
    assertThat(output.findings())
        .containsExactly(
            "MissingId at Course.java:10",
            "OrdinalEnum at Course.java:3",
            "OrdinalEnum at Course.java:4",
            "OrdinalEnum at Course.java:5",
            "FinalEntity at Course.java:1")
        .inOrder();
    assertThat(output.out()).startsWith("== broken (1): does not start");
    assertThat(output.out())
        .containsMatch(
            "(?m)^src/main/java/shop/Course.java:3: warning: \\[jpalint:OrdinalEnum] .* \\[data]$");
    assertThat(output.out()).contains("\n... and 2 more of OrdinalEnum. --all shows them.\n");
  }

  @Test
  void foldsNothingOnRequestInAFileOrAmongErrors() throws IOException {
    Output all = shell.run("--all .").assertStatus(1);
    assertThat(all.findings()).hasSize(7);
    assertThat(all.out()).doesNotContain("--all");

    shell.run("--output report.txt .").assertStatus(1);
    assertThat(shell.read("report.txt")).isEqualTo(all.out());

    assertThat(shell.run("--set error=OrdinalEnum .").findings()).isEqualTo(all.findings());
  }

  @Test
  void countsFoldedFindingsByKindAndLatentOnesApart() {
    String text = shell.run(".").out();
    assertThat(text).contains("\n7 findings in 2 entities");
    assertThat(text).contains("\nBy kind: 1 broken, 5 data, 1 performance.\n");
    assertThat(text).contains("\n--preset strict would add 1 latent finding, ");
    assertThat(shell.run("--preset strict .").out()).doesNotContain("latent");
  }

  @Test
  void showsProgressOnlyOnATerminalAndErasesIt() {
    assertThat(shell.run(".").err()).isEmpty();

    Output output = shell.onTerminal().run(".");
    assertThat(output.err()).containsMatch("\r\\[\\d+ s] Reading src/main/java \\(1 file\\)");
    assertThat(output.err()).matches("[^\n]*\r +\r");
    assertThat(output.out()).isEqualTo(shell.run(".").out());
  }

  @Test
  void aMessageTakesThePlaceOfTheProgress() throws IOException {
    assertThat(shell.onTerminal().run("missing").assertStatus(2).err())
        .containsMatch("\r +\rjpalint: error: missing");
  }
}
