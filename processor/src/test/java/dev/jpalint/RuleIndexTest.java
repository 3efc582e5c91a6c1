package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.RulePage;
import dev.jpalint.testing.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The index of rules in the docs is made from the rules and their pages. */
class RuleIndexTest {
  private static final Path INDEX = Page.FOLDER.resolveSibling("rules.md");
  private static final String START =
      "<!-- The rest of this page is generated from the rules. -->\n";

  @Test
  void listsEveryRule() throws IOException {
    String page = Files.readString(INDEX);
    StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf(START)) + START);
    for (Kind kind : Kind.values()) {
      expected.append(
          "\n## Kind `%s`\n\n| Rule | Preset | Reports |\n|---|---|---|\n".formatted(kind));
      Rule.all().stream()
          .filter(rule -> rule.usualKind() == kind)
          .sorted(Comparator.comparing(Rule::preset))
          .forEach(
              rule ->
                  expected.append(
                      "| [%s](rules/%s.md) | %s | %s |\n"
                          .formatted(
                              rule.id(), rule.id(), rule.preset(), RulePage.of(rule).summary())));
    }
    if (Boolean.getBoolean("record")) {
      Files.writeString(INDEX, expected);
    }
    assertWithMessage("%s, which -Drecord=true rewrites", INDEX)
        .that(Files.readString(INDEX))
        .isEqualTo(expected.toString());
  }

  @Test
  void everyPageBelongsToARule() throws IOException {
    try (Stream<Path> pages = Files.list(Page.FOLDER)) {
      assertThat(pages.map(page -> page.getFileName().toString()).toList())
          .containsExactlyElementsIn(Rule.all().stream().map(rule -> rule.id() + ".md").toList());
    }
  }
}
