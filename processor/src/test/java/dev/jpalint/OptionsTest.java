package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Jars;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class OptionsTest {
  private static final Example MODEL =
      Example.of(
          """
          @Entity final class Item { @Id @GeneratedValue Long id; @Version long version; Thread.State state; }
          @MappedSuperclass class Base { }
          """);

  @TempDir Path folder;
  private Workspace workspace;

  @BeforeEach
  void layOutAModuleInARepository() throws IOException {
    Files.createDirectories(folder.resolve("repository/.git"));
    workspace = new Workspace(folder.resolve("repository/module"), MODEL).withoutOptions();
  }

  /** The findings as rule ids, with a mark on errors. */
  private String run(String... options) {
    return workspace.compile(options).findings().stream()
        .map(finding -> finding.rule() + (finding.isError() ? "!" : ""))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          preset=                             | FinalEntity OrdinalEnum
          preset=strict                       | ConcreteMappedSuperclass FinalEntity OrdinalEnum
          off=FinalEntity                     | OrdinalEnum
          off=data,performance                | ''
          off=all warn=OrdinalEnum            | OrdinalEnum
          off=all warn=data                   | OrdinalEnum
          off=data error=OrdinalEnum          | FinalEntity OrdinalEnum!
          warn=design                         | ConcreteMappedSuperclass FinalEntity OrdinalEnum
          error=all                           | FinalEntity! OrdinalEnum!
          error=design                        | FinalEntity OrdinalEnum
          error=all warn=FinalEntity off=data | FinalEntity
          error=ConcreteMappedSuperclass      | ConcreteMappedSuperclass! FinalEntity OrdinalEnum
          exclude=shop.I*                     | ''
          exclude=*.Base,other.**             | FinalEntity OrdinalEnum
          """)
  void selectsRules(String options, String expected) {
    assertThat(run(options.split(" "))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          presett=core                      | "presett" is no jpalint option.        | did you mean preset?
          preset=strcit                     | "strcit" is no value of the option preset. | did you mean strict?
          provider=hibernate                | "hibernate" is no value                | did you mean hibernate5?
          provider=hibernate64              | "hibernate64" is no value              | did you mean hibernate6?
          provider=hibernate9.1             | "hibernate9.1" is no value             | hibernate8.0
          database=postgres                 | "postgres" is no value                 | did you mean postgresql?
          enhanced=yes                      | "yes" is no value                      | It takes false or true
          update=enumlok                    | "enumlok" is no value                  | did you mean enumLock?
          off=OrdinalEnums                  | "OrdinalEnums" in the option off       | did you mean OrdinalEnum?
          off=FinalEntity error=FinalEntity | FinalEntity stands in both off and error. | take it out
          """)
  void refusesAMistake(String options, String message, String advice) {
    CompileResult outcome = workspace.compile(options.split(" "));
    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.text("InvalidOption")).contains(message);
    assertThat(outcome.text("InvalidOption")).contains(advice);
    assertThat(outcome.others()).isEmpty();
  }

  static Stream<byte[]> savedFiles() {
    String clean = "off=FinalEntity,NaturalKeyId\nerror=OrdinalEnum\n";
    return Stream.of(
        clean.getBytes(UTF_8),
        ("\uFEFF" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
        "# café\r\r  off = FinalEntity , \\\r NaturalKeyId \t\rerror:\u00A0OrdinalEnum "
            .getBytes(java.nio.charset.StandardCharsets.ISO_8859_1),
        clean.getBytes(UTF_16),
        ("\uFEFF" + clean).getBytes(UTF_16LE));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("savedFiles")
  void readsThePropertiesFileHoweverItWasSaved(byte[] content) {
    workspace.write("../jpalint.properties", content);
    assertThat(run()).isEqualTo("OrdinalEnum!");
  }

  @Test
  void nearestFileInTheRepositoryCountsAndCompilerOptionsWin() {
    workspace.write("../../jpalint.properties", "off=all");
    assertThat(run()).isEqualTo("FinalEntity OrdinalEnum");
    workspace.write("../jpalint.properties", "off=FinalEntity");
    workspace.write("jpalint.properties", "error=OrdinalEnum");
    assertThat(run()).isEqualTo("FinalEntity OrdinalEnum!");
    assertThat(run("off=OrdinalEnum")).isEqualTo("FinalEntity");
    assertThat(run("error=")).isEqualTo("FinalEntity OrdinalEnum");
  }

  @Test
  void mistakeInTheFileNamesItsLine() {
    workspace.write("jpalint.properties", "# ours\n\njpalint.preset=core");
    assertThat(workspace.compile().text("InvalidOption"))
        .containsMatch("(?s)jpalint.properties:3: .*did you mean preset\\?");
  }

  @Test
  void misspelledSuppressionIsReportedBesideTheFinding() {
    workspace.write(
        "src/main/java/shop/Tag.java",
        "package shop; @SuppressWarnings(\"jpalint:FinalEntiy\") @jakarta.persistence.Entity final class Tag { @jakarta.persistence.Id Long id; }");
    CompileResult outcome = workspace.compile("exclude=shop.Item");
    assertThat(outcome.rules()).containsExactly("FinalEntity", "UnknownSuppression");
    assertThat(outcome.text("UnknownSuppression"))
        .contains("did you mean \"jpalint:FinalEntity\"?");
  }

  @Test
  void providerComesFromTheOptionOrTheClassPath() {
    assertThat(workspace.compile().text("FinalEntity")).contains("Hibernate 7.4 cannot proxy");
    assertThat(workspace.compile("provider=hibernate6").text("FinalEntity"))
        .contains("Hibernate 6.6 cannot proxy");
    assertThat(workspace.compile("provider=hibernate6.3").text("FinalEntity"))
        .contains("Hibernate 6.3 cannot proxy");
    assertThat(workspace.compile("provider=portable").text("FinalEntity"))
        .contains(": Hibernate cannot proxy");
    workspace.withLibrary(Jars.named("eclipselink"));
    assertThat(workspace.compile().text("FinalEntity")).contains("the specification forbids");
  }
}
