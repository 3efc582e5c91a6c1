package dev.jpalint.internal.report.format;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.finding.Severity;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each format keeps to the escapes and the limits of its consumer. */
class FormatTest {
  private static final List<ModuleReport> WITH_SIGNS =
      List.of(moduleWith("", "a,b:é.java", "100% {0} [x](1) \"##[error]\"\r\n::stop"));

  private static ModuleReport moduleWith(String name, String path, String message) {
    Location location = new Location(path, null, Region.START, "", "");
    Issue.Repair repair = new Issue.Repair("mend it", false, List.of(), null, null);
    Issue issue =
        new Issue(
            "FinalEntity",
            Kind.PERFORMANCE,
            Severity.WARNING,
            message,
            new Subject("A", ""),
            location,
            name,
            repair);
    return new ModuleReport(name, List.of(issue), List.of());
  }

  private static JsonArray array(Format format, List<ModuleReport> modules, String key) {
    JsonObject report =
        JsonParser.parseString(new String(format.render(modules), UTF_8)).getAsJsonObject();
    return report.getAsJsonArray(key);
  }

  @Test
  void usersTextIsNoWorkflowCommand() {
    assertThat(new String(Format.GITHUB.render(WITH_SIGNS), UTF_8))
        .isEqualTo(
            "::warning file=a%2Cb%3Aé.java,line=1,endLine=1,col=1,endColumn=1,title=jpalint%3AFinalEntity"
                + "::100%25 {0} [x](1) \"## [error]\"%0D%0A::stop%0Afix: mend it\n");
  }

  @Test
  void usersTextIsNoPlaceholderOrLinkInSarif() {
    String runs = array(Format.SARIF, WITH_SIGNS, "runs").toString();
    assertThat(runs).contains("\"text\":\"100% {{0}} \\\\[x\\\\](1)");
    assertThat(runs).contains("\"uri\":\"a%2Cb%3A%C3%A9.java\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A.id (a Long) isn't set: see "a b".  | A.id (a Long) isn't set: see "a b".
          lacks @Id, or @Column(name = "a b"). | lacks `@Id`, or `@Column(name = "a b")`.
          is a List<Item> (with @OrderBy)      | is a `List<Item>` (with `@OrderBy`)
          has "#1 \\" *b* $1" and __c__        | has `"#1 \\" *b* $1"` and `__c__`
          has "`@me`" and ``                   | has `` "`@me`" `` and ``` `` ```
          [a](b) www.a.b :x: "odd @me          | `[a]`(b) `www.a.b` `:x`: "odd `@me`
          """)
  void usersTextIsNoMarkupInAReviewComment(String message, String markdown) {
    JsonArray found =
        array(Format.RDJSON, List.of(moduleWith("", "A.java", message)), "diagnostics");
    assertThat(found.get(0).getAsJsonObject().get("message").getAsString())
        .isEqualTo(markdown + "\nfix: mend it");
  }

  @Test
  void sqlIsACodeBlockInAReviewComment() {
    assertThat(Markdown.of("fix: add @Lob\nsql: UPDATE `a` SET b = '```';"))
        .isEqualTo("fix: add `@Lob`\n````sql\nUPDATE `a` SET b = '```';\n````");
  }

  @Test
  void sarifHasARunForEachModuleUpToGitHubsLimit() {
    List<ModuleReport> modules = new ArrayList<>();
    for (int i = 0; i < 21; i++) {
      modules.add(moduleWith("m" + i, "A.java", "a"));
    }
    assertThat(array(Format.SARIF, modules.subList(0, 20), "runs")).hasSize(20);
    JsonObject shared = array(Format.SARIF, modules, "runs").get(0).getAsJsonObject();
    assertThat(shared.getAsJsonArray("results")).hasSize(21);
  }
}
