package dev.jpalint.internal.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports show the kind of each finding, which may differ from the usual kind of its rule. */
class FindingKindTest {
  private static final String GITLAB = "target/r.json";
  private static final String SARIF = "target/r.sarif";
  private static final String SEALED = "FinalEntity";
  private static final String LENGTH = "MisplacedColumnSize";

  private Workspace module;

  @BeforeEach
  void compileTwoFindingsOfUnusualKinds(@TempDir Path folder) {
    Map<String, Kind> usualKinds =
        Rule.all().stream().collect(Collectors.toMap(Rule::id, Rule::usualKind));
    assertThat(usualKinds.get(SEALED)).isNotEqualTo(Kind.BROKEN);
    assertThat(usualKinds.get(LENGTH)).isNotEqualTo(Kind.DATA);

    module = Shop.empty(folder).withoutOptions();
    module.write(
        "jpalint.properties",
        """
        provider=hibernate6.6
        preset=core
        warn=%s
        report.gitlab=%s
        report.sarif=%s
        """
            .formatted(LENGTH, GITLAB, SARIF));
    module.write(
        Shop.ITEM,
        Shop.source(
            """
            @Entity sealed class Item { @Id Long id; }
            @Entity non-sealed class Book extends Item {}
            """));
    module.write(
        Shop.ORDER,
        Shop.source(
            "@Entity class Order { @Id Long id; @Column(length = 19) java.time.LocalDateTime at; }"));
    module.write(
        "src/main/java/shop/Note.java", Shop.source("@Entity class Note { @Id Long id; }"));
    assertThat(module.compile().assertCompiled().rules()).containsExactly(SEALED, LENGTH);
  }

  @Test
  void gitLabSeverityFollowsTheKindOfTheFinding() {
    assertThat(gitLabSeverities()).containsExactly(SEALED, "critical", LENGTH, "major");
  }

  @Test
  void sarifResultHasTheKindOfTheFinding() {
    assertThat(sarifKinds()).containsExactly(SEALED, "broken", LENGTH, "data");
  }

  @Test
  void kindSurvivesACompileOfAnotherFile() {
    assertThat(module.compileOnly("shop/Note.java").assertCompiled().rules()).isEmpty();
    assertThat(gitLabSeverities()).containsExactly(SEALED, "critical", LENGTH, "major");
    assertThat(sarifKinds()).containsExactly(SEALED, "broken", LENGTH, "data");
  }

  @Test
  void stateWithNoKindFieldIsDroppedWithoutError() {
    Shop.edit(module, "target/.r.json.state", SEALED + " BROKEN ", SEALED + " ");
    Shop.edit(module, "target/.r.json.state", LENGTH + " DATA ", LENGTH + " ");
    CompileResult result = module.compileOnly("shop/Order.java").assertCompiled();
    assertThat(result.rules()).containsExactly(LENGTH);
    assertThat(gitLabSeverities()).containsExactly(LENGTH, "major");

    module.compile().assertCompiled();
    assertThat(gitLabSeverities()).containsExactly(SEALED, "critical", LENGTH, "major");
  }

  private Map<String, String> gitLabSeverities() {
    Map<String, String> byRule = new HashMap<>();
    for (JsonElement element : JsonParser.parseString(module.read(GITLAB)).getAsJsonArray()) {
      JsonObject entry = element.getAsJsonObject();
      byRule.put(entry.get("check_name").getAsString(), entry.get("severity").getAsString());
    }
    return byRule;
  }

  private Map<String, String> sarifKinds() {
    JsonArray runs =
        JsonParser.parseString(module.read(SARIF)).getAsJsonObject().getAsJsonArray("runs");
    Map<String, String> byRule = new HashMap<>();
    for (JsonElement element : runs.get(0).getAsJsonObject().getAsJsonArray("results")) {
      JsonObject result = element.getAsJsonObject();
      byRule.put(
          result.get("ruleId").getAsString(),
          result.getAsJsonObject("properties").get("kind").getAsString());
    }
    return byRule;
  }
}
