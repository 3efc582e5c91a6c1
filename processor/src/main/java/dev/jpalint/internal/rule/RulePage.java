package dev.jpalint.internal.rule;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** The page of a rule, which is the one source of its description in docs, reports and help. */
public record RulePage(String markdown) {
  public static RulePage of(Rule rule) {
    try (InputStream page = Rule.class.getResourceAsStream("pages/" + rule.id() + ".md")) {
      Objects.requireNonNull(page, rule.id() + " has no page");
      return new RulePage(new String(page.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The paragraph below the title, on one line. */
  public String summary() {
    return markdown.split("\n\n", 3)[1].replace('\n', ' ');
  }
}
