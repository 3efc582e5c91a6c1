package dev.jpalint.verification.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.jpalint.internal.rule.Rule;
import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Claims;
import dev.jpalint.verification.provider.Claims.Claim;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.SchemaExport;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The script that Hibernate writes for a valid model is a migration that fits it: it gets no
 * finding, and gets one once a table, column or sequence is left out. {@code -Dexports} and {@code
 * -Dfirst} choose another range of models, and {@code -DexportedBy} other releases.
 */
@Tag("full")
@Execution(ExecutionMode.CONCURRENT)
class ExportedSchemaTest {
  private static final int SAMPLE = 48;
  private static final AtomicInteger DRAWN = new AtomicInteger();
  private static final AtomicInteger EXPORTED = new AtomicInteger();

  private static final List<Release> RELEASES =
      Stream.of(System.getProperty("exportedBy", "h6,h7").split(",", -1))
          .map(Release::named)
          .toList();

  private static final List<String> RULES =
      Rule.all().stream()
          .filter(rule -> rule.getClass().getPackageName().endsWith(".migration"))
          .map(Rule::id)
          .toList();

  private static final String PLAIN_NAMING =
      """
      spring.jpa.hibernate.naming.physical-strategy=\
      org.hibernate.boot.model.naming.PhysicalNamingStrategyStandardImpl
      spring.jpa.hibernate.naming.implicit-strategy=\
      org.hibernate.boot.model.naming.ImplicitNamingStrategyJpaCompliantImpl
      """;

  static IntStream numbers() {
    int first = Integer.getInteger("first", 0);
    return IntStream.range(first, first + Integer.getInteger("exports", SAMPLE));
  }

  /** The servers, the two namings and the releases take turns. */
  @ParameterizedTest
  @MethodSource("numbers")
  void fitsItsModelUntilAPartIsLeftOut(int number) throws Exception {
    Server server = List.of(Server.values()).get(number % 3);
    boolean isPlain = number / 3 % 2 == 1;
    Release release = RELEASES.get(number / 6 % RELEASES.size());
    Dice dice = new Dice(number);
    String project =
        """
        -- shop/Model.java --
        %s
        -- res/application.properties --
        spring.datasource.url=jdbc:%s://localhost/shop
        spring.jpa.hibernate.ddl-auto=validate
        spring.jpa.properties.hibernate.globally_quoted_identifiers=%s
        %s
        """
            .formatted(
                AwkwardNames.in(ValidModels.draw(dice), dice).toJava(),
                server.optionValue(),
                dice.oneIn(5),
                isPlain ? PLAIN_NAMING : "");
    DRAWN.incrementAndGet();
    Optional<String> script = SchemaExport.of(Example.parse(project), release, server);
    assumeTrue(script.isPresent(), "the model needs another release");
    EXPORTED.incrementAndGet();

    String subject = "model " + number + " on " + release + "\n" + project;
    assertWithMessage("false findings in %s%s", subject, script.get())
        .that(lint(project, script.get(), release))
        .isEmpty();

    List<Omission> omissions = Omission.allOf(script.get());
    String rule = dice.pick(omissions.stream().map(Omission::rule).distinct().toList());
    Omission omission = dice.pick(omissions.stream().filter(it -> it.rule().equals(rule)).toList());
    List<Claim> found = lint(project, omission.script(), release);
    assertWithMessage(
            "%s for %s among %s in %s%s", rule, omission.name(), found, subject, script.get())
        .that(found.stream().anyMatch(claim -> reports(claim, omission)))
        .isTrue();
  }

  @AfterAll
  static void mostModelsWereJudged() {
    assertThat(2 * EXPORTED.get()).isAtLeast(DRAWN.get());
  }

  private static boolean reports(Claim claim, Omission omission) {
    String message = claim.message().toLowerCase(Locale.ROOT);
    return claim.rule().equals(omission.rule())
        && message.contains(" " + omission.name().toLowerCase(Locale.ROOT));
  }

  private static List<Claim> lint(String project, String script, Release release)
      throws IOException {
    Example example = Example.parse(project + "-- res/db/migration/V1__schema.sql --\n" + script);
    try (Trial trial = new Trial(example)) {
      Claims claims = trial.lint(release);
      assertThat(claims.internalErrors()).isEmpty();
      return claims.all().stream().filter(claim -> RULES.contains(claim.rule())).toList();
    }
  }
}
