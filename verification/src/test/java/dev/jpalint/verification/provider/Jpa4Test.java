package dev.jpalint.verification.provider;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.Example;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What only compiles against the API of Hibernate 8, and so cannot be a case. */
@Tag("full")
class Jpa4Test {
  private static final String CLASSES =
      """
      preset: recommended
      -- shop/Model.java --
      @Entity class Pot {
        @Id Long id;
        @ManyToOne(fetch = FetchType.DEFAULT) Pot lid;
      }
      """;
  private static final String LAZY_UNIT =
      """
      -- res/META-INF/persistence.xml --
      <persistence>
        <persistence-unit><default-to-one-fetch-type>LAZY</default-to-one-fetch-type></persistence-unit>
      </persistence>
      """;

  @Test
  void theDefaultFetchTypeIsThatOfTheUnit() throws IOException {
    assertThat(rulesIn(CLASSES)).containsExactly("EagerToOne");
    assertThat(rulesIn(CLASSES + LAZY_UNIT)).isEmpty();
  }

  private static List<String> rulesIn(String example) throws IOException {
    try (Trial trial = new Trial(Example.parse(example))) {
      return trial.lint(Release.named("h8.0")).all().stream().map(Claims.Claim::rule).toList();
    }
  }
}
