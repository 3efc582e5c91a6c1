package dev.jpalint.precision;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the arithmetic and the files of the measurement on made-up reports. */
class PrecisionTest {
  private static final Application SHOP = new Application("acme/shop", "abc123", true);
  private static final Application ZOO = new Application("acme/zoo", "def456", false);
  private static final Result SHOP_RESULT =
      Result.parse(
          SHOP,
          """
          Order.java:3: warning: [jpalint:EagerToOne] Order.buyer is eager. [performance]
            Buyer buyer;
            fix: make it lazy

          Order.java:4: warning: [jpalint:EagerToOne] Order.seller is eager.
          Order.java:5: warning: [jpalint:EagerToOne] Order.agent is eager.
          Order.java:6: error: [jpalint:OrdinalEnum] Order.state is an ordinal.
          pom.xml: warning: [jpalint:MissingId] Line has no id.

          5 findings in 8 entities, judged for Hibernate 7.4.
          """);
  private static final Result ZOO_RESULT =
      Result.parse(ZOO, "No findings in 1 entity, judged for EclipseLink.");
  private static final Map<Site, Label> LABELS =
      Map.of(
          eager(3),
          Label.ACT,
          eager(4),
          Label.ARGUABLE,
          eager(9),
          Label.ACT,
          new Site("acme/shop", "MissingId", "pom.xml", 0),
          Label.FALSE,
          new Site("acme/shop", "OrdinalEnum", "Order.java", 6),
          Label.ACT,
          new Site("acme/absent", "EagerToOne", "Order.java", 3),
          Label.ACT);
  private static final Report REPORT = new Report(List.of(ZOO_RESULT, SHOP_RESULT), LABELS);

  @TempDir Path folder;

  @Test
  void scoresTunedAndUnseenApplicationsApartAndWithoutTheCoreRules() {
    assertThat(REPORT.byApplication().lines().skip(2).toList())
        .containsExactly(
            "| shop | 8 | 4 | 50.0 | 3 | 2 (67%) | 1 (33%) | 2 (67%) | 1 of 2 (50%) |",
            "| **All tuned** | 8 | 4 | 50.0 | 3 | 2 (67%) | 1 (33%) | 2 (67%) | 1 of 2 (50%) |",
            "| zoo | 1 | 0 | 0.0 | 0 | - | - | - | - |",
            "| **All unseen** | 1 | 0 | 0.0 | 0 | - | - | - | - |")
        .inOrder();
  }

  @Test
  void scoresEachRule() {
    assertThat(REPORT.byRule()).contains("| EagerToOne | 9 | 3 | 33.3 | 2 | 2 (100%) | 1 (50%) |");
    assertThat(REPORT.byRule()).contains("| OrdinalEnum (core) | 9 | 1 |");
  }

  @Test
  void listsUsefulFindingsThatAreGone() {
    assertThat(REPORT.lost()).containsExactly("acme/shop\tEagerToOne\tact\tOrder.java\t9");
  }

  @Test
  void anUnlabelledRowNeedsOnlyItsLabel() throws IOException {
    String row = "acme/shop\tEagerToOne\t?\tOrder.java\t5\tOrder.agent is eager.";
    assertThat(REPORT.unlabelled()).containsExactly(row);

    Path file = folder.resolve("labels.tsv");
    Tsv.write(file, "header", List.of(row));
    assertThat(assertThrows(IllegalArgumentException.class, () -> Label.read(file)))
        .hasMessageThat()
        .contains("labels.tsv:2: '?' is none of");
    Tsv.write(file, "header", List.of(row.replace("?", "noise")));
    assertThat(Label.read(file)).containsExactly(eager(5), Label.NOISE);
  }

  @Test
  void refusesAReportWhoseSummaryCountsOtherFindings() {
    assertThrows(
        IllegalArgumentException.class, () -> Result.parse(SHOP, "2 findings in 1 entity"));
    assertThat(Result.parse(SHOP, "No entity was found in the given paths.").entities())
        .isEqualTo(0);
  }

  @Test
  void comparesWithTheRecordedRunAndRecordsApplicationsOneByOne() throws IOException {
    assertThat(new RecordedRun(folder).difference(ZOO_RESULT, LABELS))
        .containsExactly("acme/zoo has no recorded run.");
    new RecordedRun(folder).update(List.of(shop(2, 3, 4, 4)));
    new RecordedRun(folder).update(List.of(ZOO_RESULT));

    RecordedRun recorded = new RecordedRun(folder);
    assertThat(recorded.difference(ZOO_RESULT, LABELS)).isEmpty();
    assertThat(recorded.difference(shop(3, 3, 4, 5), LABELS))
        .containsExactly(
            "acme/shop had 2 entities, and has 3.",
            "- acme/shop\tEagerToOne\targuable\tOrder.java\t4",
            "+ acme/shop\tEagerToOne\t?\tOrder.java\t5");
  }

  @Test
  void noticesAMissingCheckoutButTrustsOneThatGitCannotRead() throws InterruptedException {
    assertThat(new Checkout(SHOP, folder.resolve("shop")).mismatch().orElseThrow())
        .contains("no checkout");
    assertThat(new Checkout(SHOP, folder).mismatch()).isEmpty();
  }

  @Test
  void picksApplicationsByName() {
    List<Application> all = List.of(SHOP, ZOO);
    assertThat(Application.select(all, List.of())).isEqualTo(all);
    assertThat(Application.select(all, List.of("Zoo"))).containsExactly(ZOO);
    assertThrows(IllegalArgumentException.class, () -> Application.select(all, List.of("farm")));
  }

  @Test
  void theCoreRulesAreThoseOfThePreset() {
    assertThat(
            Rule.all().stream().filter(rule -> rule.preset() == Preset.CORE).map(Rule::id).toList())
        .containsExactlyElementsIn(Site.CORE_RULES);
  }

  @Test
  void everyLabelIsForAListedApplication() throws IOException {
    Path data = Path.of("src/test/precision");
    assertThat(
            Application.read(data.resolve("applications.tsv")).stream()
                .map(Application::repository)
                .toList())
        .containsAtLeastElementsIn(
            Label.read(data.resolve("labels.tsv")).keySet().stream()
                .map(Site::repository)
                .distinct()
                .toList());
  }

  private static Site eager(int line) {
    return new Site("acme/shop", "EagerToOne", "Order.java", line);
  }

  private static Result shop(int entities, Integer... lines) {
    return new Result(
        SHOP, entities, Stream.of(lines).map(line -> new Result.Finding(eager(line), "")).toList());
  }
}
