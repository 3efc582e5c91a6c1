package dev.jpalint.verification.agreement;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Outcome;
import dev.jpalint.verification.provider.Claims;
import dev.jpalint.verification.provider.Observation;
import dev.jpalint.verification.provider.Observation.Stage;
import dev.jpalint.verification.provider.Provider;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.sql.SQLException;
import java.util.Iterator;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What Hibernate 7 and jpalint's default preset each made of one model. */
record Verdict(Specimen specimen, Observation observation, Claims claims) {
  private static final int MOST_COMPILES = 40;

  /** The particulars of a message: quoted text, qualified and camel-case names, and numbers. */
  private static final Pattern PARTICULARS =
      Pattern.compile(
          "SQL statement:.*|'[^']*'|\"[^\"]*\"|`[^`]*`|\\[[^]]*]|\\([^)]*\\)|\\S+\\.\\w\\S*|\\d+");

  static Verdict of(int number) throws IOException, SQLException {
    String error = "no model has a place for its mistake";
    for (Iterator<Specimen> candidates =
            Specimen.candidates(number).limit(MOST_COMPILES).iterator();
        candidates.hasNext(); ) {
      Specimen specimen = candidates.next();
      try (Trial trial =
          new Trial(
              Example.parse("preset: recommended\n-- shop/Model.java --\n" + specimen.java()))) {
        Observation observation = trial.run(Provider.H7);
        if (observation.stage() != Stage.NO_COMPILE) {
          return new Verdict(specimen, observation, new Claims(trial.lint(Provider.H7)));
        }
        error = observation + "\n" + specimen.java();
      }
    }
    throw new IllegalStateException("Cannot make model " + number + ": " + error);
  }

  boolean isMiss() {
    return observation.isRefusal() && claims.broken().isEmpty();
  }

  /** A claim that the model will not start, though the factory was created. */
  boolean isFalseClaim() {
    return observation.stage() != Stage.NO_START && !claims.noStart().isEmpty();
  }

  boolean isFalseAlarm() {
    return specimen.origin() == Specimen.Origin.VALID
        && !observation.isRefusal()
        && !claims.broken().isEmpty();
  }

  /** The kind of disagreement, in words that models with the same cause share. */
  Optional<String> disagreement() {
    if (!claims.outcome().texts("InternalError").isEmpty()) {
      return Optional.of("internal error");
    }
    if (isFalseClaim()) {
      return Optional.of(
          "false claim: "
              + claims.noStart().get(0).rule()
              + " where the result is: "
              + observation.summary());
    }
    if (isFalseAlarm()) {
      return Optional.of("false alarm on a valid model: " + claims.broken().get(0).rule());
    }
    if (isMiss()) {
      return Optional.of("miss: " + PARTICULARS.matcher(observation.detail()).replaceAll("_"));
    }
    return specimen.origin() == Specimen.Origin.VALID && observation.isRefusal()
        ? Optional.of("a model meant to be valid is refused")
        : Optional.empty();
  }

  /** The model, and what both said of it. */
  String describe() {
    Stream<Outcome.Message> telling =
        Stream.concat(
            claims.broken().stream(),
            claims.outcome().findings().stream().filter(it -> it.rule().equals("InternalError")));
    return "Model %d, mistake: %s\n%sHibernate: %s\n%s%s"
        .formatted(
            specimen.number(),
            specimen.kind(),
            specimen.change(),
            observation,
            telling
                .map(finding -> finding.text().lines().findFirst().orElseThrow() + "\n")
                .collect(Collectors.joining()),
            specimen.java().indent(4));
  }
}
