package dev.jpalint.verification.proof;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.verification.proof.Proof.Side;
import dev.jpalint.verification.provider.Provider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Every rule that claims a harm has its proof, and the table in the docs shows what they record.
 */
class ProviderTableTest {
  private static final Path PAGE = Path.of("..", "docs", "providers.md");
  private static final String START =
      "<!-- The rest of this page is generated from the proofs. -->\n";

  @Test
  void everyRuleButAdviceOnDesignHasAProof() throws IOException {
    assertThat(Proof.all().stream().map(Proof::rule).toList())
        .containsAtLeastElementsIn(
            Rule.all().stream().filter(rule -> rule.kind() != Kind.DESIGN).map(Rule::id).toList());
  }

  @Test
  void theTableShowsTheProofs() throws IOException {
    String page = Files.readString(PAGE);
    String expected = page.substring(0, page.indexOf(START)) + START + tables();
    if (Boolean.getBoolean("record")) {
      Files.writeString(PAGE, expected);
    }
    assertWithMessage("%s, which -Drecord=true rewrites", PAGE)
        .that(Files.readString(PAGE))
        .isEqualTo(expected);
  }

  private static String tables() throws IOException {
    Map<String, Kind> kinds = Rule.all().stream().collect(Collectors.toMap(Rule::id, Rule::kind));
    List<Proof> proofs = Proof.all();
    String titles =
        Stream.of(Provider.values()).map(Provider::title).collect(Collectors.joining(" | "));
    StringBuilder text = new StringBuilder();
    for (Kind kind : Kind.values()) {
      text.append(
          "\n## Kind `%s`\n\n| Rule | Proof | %s |\n|---|---|---|---|---|---|\n"
              .formatted(kind, titles));
      proofs.stream()
          .filter(proof -> kinds.get(proof.rule()) == kind)
          .forEach(proof -> text.append(row(proof)));
    }
    return text.toString();
  }

  private static String row(Proof proof) {
    assertWithMessage("results recorded for %s", proof)
        .that(proof.recorded(Side.GOOD))
        .isNotEmpty();
    StringJoiner row = new StringJoiner(" | ", "| ", " |\n");
    row.add("[%s](rules/%s.md)".formatted(proof.rule(), proof.rule()));
    row.add(
        escape(proof.about())
            + proof
                .otherDatabase()
                .map(name -> " No test covers the harm, which needs " + name + ".")
                .orElse(""));
    for (Provider provider : Provider.values()) {
      String bad = escape(proof.recorded(Side.BAD).get(provider));
      String good = escape(proof.recorded(Side.GOOD).get(provider));
      row.add(bad.equals(good) ? bad : "**" + bad + "** → " + good);
    }
    return row.toString();
  }

  private static String escape(String text) {
    return text.replaceAll("[|*<]", "\\\\$0");
  }
}
