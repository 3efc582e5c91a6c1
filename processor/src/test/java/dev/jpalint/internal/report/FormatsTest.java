package dev.jpalint.internal.report;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each format says where a finding is and how to repair it, in its consumer's own units. */
class FormatsTest {
  private static final String PATH = "my app/src/main/java/shop/Order.java";
  private static final String BEFORE_NAME = "\t/* 주문😀 */ @Column int ";

  @TempDir Path repository;

  private Workspace compile(Toolchain toolchain, String... options) throws IOException {
    Files.createDirectories(repository.resolve(".git"));
    Workspace module = Shop.empty(repository.resolve("my app")).using(toolchain);
    module.write(
        Shop.ORDER,
        Shop.source(
            "@Entity class Order {\n  @Id Long id;\n"
                + BEFORE_NAME
                + "total;\n"
                + "  @SuppressWarnings(\"jpalint\") @Column int hidden;\n}"));
    module.compile(options).assertCompiled();
    return module;
  }

  /** Follows keys and indexes, such as "runs.0.results". */
  private static JsonElement at(JsonElement json, String path) {
    for (String step : path.split("\\.", -1)) {
      json =
          json.isJsonArray()
              ? json.getAsJsonArray().get(Integer.parseInt(step))
              : json.getAsJsonObject().get(step);
    }
    return json;
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void sarifCountsCharactersAndEncodesThePath(Toolchain toolchain) throws IOException {
    JsonElement run =
        at(
            JsonParser.parseString(
                compile(toolchain, "report.sarif=target/r.sarif").read("target/r.sarif")),
            "runs.0");
    assertThat(at(run, "automationDetails.id").getAsString()).isEqualTo("jpalint/my app/");
    assertThat(at(run, "tool.driver.rules.0.help.markdown").getAsString()).contains("## Why");
    assertThat(at(run, "results").getAsJsonArray()).hasSize(1);
    JsonElement location = at(run, "results.0.locations.0.physicalLocation");
    assertThat(at(location, "artifactLocation.uri").getAsString())
        .isEqualTo(PATH.replace(" ", "%20"));
    int column = BEFORE_NAME.length() + 1;
    assertThat(at(location, "region"))
        .isEqualTo(
            JsonParser.parseString(
                "{startLine: 5, startColumn: %d, endLine: 5, endColumn: %d}"
                    .formatted(column, column + 5)));
    assertThat(
            at(run, "results.0.fixes.0.artifactChanges.0.replacements.0.insertedContent.text")
                .getAsString())
        .contains("nullable = false");
  }

  @Test
  void rdjsonCountsBytesAndItsSuggestionRepairsTheLine() throws IOException {
    JsonElement found =
        at(
            JsonParser.parseString(compile(Toolchain.JAVAC, "report.rdjson=r.json").read("r.json")),
            "diagnostics.0");
    assertThat(at(found, "location.path").getAsString()).isEqualTo(PATH);
    assertThat(at(found, "location.range.start.column").getAsInt())
        .isEqualTo(BEFORE_NAME.getBytes(UTF_8).length + 1);
    byte[] line = (BEFORE_NAME + "total;").getBytes(UTF_8);
    int start = at(found, "suggestions.0.range.start.column").getAsInt() - 1;
    int end = at(found, "suggestions.0.range.end.column").getAsInt() - 1;
    assertThat(
            new String(line, 0, start, UTF_8)
                + at(found, "suggestions.0.text").getAsString()
                + new String(line, end, line.length - end, UTF_8))
        .isEqualTo("\t/* 주문😀 */ @Column(nullable = false) int total;");
  }

  @Test
  void gitLabFingerprintOutlastsAMoveOfTheLine() throws IOException {
    Workspace module = compile(Toolchain.JAVAC, "report.gitlab=r.json");
    JsonObject before = at(JsonParser.parseString(module.read("r.json")), "0").getAsJsonObject();
    assertThat(before.keySet())
        .containsExactly("check_name", "description", "fingerprint", "severity", "location");
    Shop.edit(module, Shop.ORDER, "@Entity", "\n\n@Entity");
    module.compile("report.gitlab=r.json", "error=all");
    JsonElement after = at(JsonParser.parseString(module.read("r.json")), "0");
    assertThat(at(after, "fingerprint")).isEqualTo(before.get("fingerprint"));
    assertThat(at(after, "location.lines.begin").getAsInt()).isEqualTo(7);
    assertThat(at(after, "severity").getAsString()).isEqualTo("blocker");
  }

  @Test
  void classFileHasItsSourcePathButNoLine() throws IOException {
    Workspace module = compile(Toolchain.JAVAC);
    module.write("jpalint.properties", "report.github=r.txt");
    module.checkClasses("shop.Order").assertCompiled();
    assertThat(module.read("r.txt")).startsWith("::warning file=" + PATH + ",title=");
  }
}
