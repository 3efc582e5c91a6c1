package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Jars;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options go by the kind of each finding, which follows from what the provider does. */
class KindsTest {
  private static final String ID = "@Id @GeneratedValue Long id;";
  private static final Map<String, String> MODELS =
      Map.of(
          "final", "@Entity final class Pot { ID }",
          "sealed",
              "@Entity sealed class Pot permits Jug { ID } @Entity non-sealed class Jug extends Pot {}",
          "ignored", "@Entity class Pot { ID @Column(precision = 2000) String story; }",
          "scale", "@Entity class Pot { ID @Column(precision = 9, scale = 2) Double price; }",
          "table",
              "@Entity class Pot { ID } @Entity @Table(name = \"jugs\") class Jug extends Pot {}",
          "twoFaults", "@Entity class Pot { ID @Lob @Enumerated Integer size; }",
          "transient",
              "@Entity class Pot { ID @org.springframework.data.annotation.Transient Object glaze; }");

  @TempDir Path folder;

  private Workspace workspace(String model) {
    return new Workspace(folder, Example.of(MODELS.get(model).replace("ID", ID)))
        .withoutOptions()
        .withLibrary(Jars.named("spring-data"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sealed    | error=broken                       | FinalEntity!
          sealed    | error=broken provider=eclipselink  | FinalEntity
          sealed    | error=performance                  | FinalEntity
          sealed    | off=performance                    | FinalEntity
          sealed    | off=broken                         | ''
          sealed    | off=all warn=broken                | FinalEntity
          sealed    | error=broken warn=FinalEntity      | FinalEntity
          final     | error=broken                       | FinalEntity
          final     | off=all warn=broken                | ''
          ignored   | error=broken                       | MisplacedColumnSize
          ignored   | off=broken                         | MisplacedColumnSize
          scale     | error=broken                       | MisplacedColumnSize!
          scale     | error=broken provider=hibernate5   | ''
          scale     | error=broken provider=portable     | HiddenNoArgConstructor MisplacedColumnSize!
          table     | error=broken provider=hibernate6.4 | InvalidSubclassMapping
          table     | error=broken provider=hibernate6.5 | InvalidSubclassMapping!
          twoFaults | error=broken                       | AnnotationTypeMismatch!
          """)
  void selectsFindingsByTheirOwnKind(String model, String options, String expected) {
    String found =
        workspace(model).compile(options.split(" ")).findings().stream()
            .map(finding -> finding.rule() + (finding.isError() ? "!" : ""))
            .collect(Collectors.joining(" "));
    assertThat(found).isEqualTo(expected);
  }

  @Test
  void causeOfABrokenMappingIsBrokenToo() {
    CompileResult result = workspace("transient").compile("error=broken");
    assertThat(result.succeeded()).isFalse();
    assertThat(result.text("WrongAnnotationImport")).contains("will not start");
    assertThat(result.rules()).containsExactly("WrongAnnotationImport");
  }

  @Test
  void updateKeepsTheBaselineEntriesOfAKindThatIsOff() {
    Workspace workspace = workspace("final");
    workspace.compile("update=baseline").assertCompiled();
    workspace.compile("update=baseline", "off=performance").assertCompiled();
    assertThat(workspace.read("jpalint-baseline.txt")).contains("FinalEntity shop.Pot");
  }
}
