package dev.jpalint.verification.proof;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.testing.Example;
import dev.jpalint.verification.proof.Proof.Side;
import dev.jpalint.verification.provider.Claims;
import dev.jpalint.verification.provider.Observation;
import dev.jpalint.verification.provider.Observation.Stage;
import dev.jpalint.verification.provider.Provider;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The providers do what each proof records, and jpalint's claims agree with them. */
class ProofsTest {
  static Stream<Proof> proofs() throws IOException {
    Pattern wanted = Pattern.compile(System.getProperty("proofs", ""));
    return Proof.all().stream().filter(proof -> wanted.matcher(proof.rule()).find());
  }

  @ParameterizedTest
  @MethodSource("proofs")
  void holds(Proof written) throws Exception {
    Proof proof = written;
    List<Executable> checks = new ArrayList<>();
    for (Side side : Side.values()) {
      Example example = proof.example(side);
      Map<Provider, Observation> seen = observe(example, checks);
      Map<Provider, String> summaries = new EnumMap<>(Provider.class);
      seen.forEach((provider, observation) -> summaries.put(provider, observation.summary()));
      if (Boolean.getBoolean("record")) {
        proof = proof.rewrite(side, summaries);
        seen.forEach(
            (provider, observation) ->
                System.out.println(example + " " + provider + ": " + observation));
      }
      assertWithMessage("%s: %s", example, seen).that(summaries).isEqualTo(proof.recorded(side));
      if (side == Side.GOOD) {
        assertWithMessage("%s works on some provider: %s", example, seen)
            .that(
                seen.values().stream()
                    .anyMatch(it -> it.stage() == Stage.STARTED && it.detail().isEmpty()))
            .isTrue();
      }
    }
    assertWithMessage("%s says what it does", proof).that(proof.about()).isNotEmpty();
    assertWithMessage("%s shows a harm, or names the database that would", proof)
        .that(showsHarm(proof) || proof.otherDatabase().isPresent())
        .isTrue();
    Assertions.assertAll(checks);
  }

  private static boolean showsHarm(Proof proof) {
    Map<Provider, String> bad = proof.recorded(Side.BAD);
    Map<Provider, String> good = proof.recorded(Side.GOOD);
    return Stream.of(Provider.values())
        .filter(
            provider ->
                !List.of(bad.get(provider), good.get(provider))
                    .contains(Stage.NO_COMPILE.toString()))
        .anyMatch(provider -> !bad.get(provider).equals(good.get(provider)));
  }

  private static Map<Provider, Observation> observe(Example example, List<Executable> checks)
      throws Exception {
    Map<Provider, Observation> seen = new EnumMap<>(Provider.class);
    try (Trial trial = new Trial(example)) {
      for (Provider provider : Provider.values()) {
        Observation observation = trial.run(provider);
        seen.put(provider, observation);
        if (observation.stage() != Stage.NO_COMPILE) {
          Claims claims = new Claims(trial.lint(provider).assertCompiled());
          checks.add(() -> assertAgreement(example + " on " + provider, observation, claims));
        }
      }
    }
    return seen;
  }

  private static void assertAgreement(String subject, Observation observation, Claims claims) {
    if (observation.stage() == Stage.NO_START) {
      assertWithMessage("findings on %s, which %s", subject, observation)
          .that(
              claims.outcome().findings().stream()
                      .anyMatch(finding -> subject.startsWith(finding.rule() + " "))
                  || !claims.broken().isEmpty())
          .isTrue();
    } else {
      assertWithMessage("claims that %s will not start, against: %s", subject, observation)
          .that(claims.noStart())
          .isEmpty();
    }
  }
}
