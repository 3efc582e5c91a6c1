package dev.jpalint.verification.agreement;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.verification.provider.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Real providers judge generated models: one that starts gets no claim that it will not, and one
 * that is refused gets a broken finding. {@code -Dmodels} and {@code -Dfirst} choose another range
 * of them.
 */
@Tag("matrix")
class AgreementTest {
  private static final int SAMPLE = 200;

  @Test
  void jpalintAgreesWithTheProviders() throws Exception {
    int first = Integer.getInteger("first", 0);
    List<Release> releases = Release.chosen(List.of(Release.DEFAULT));
    List<Verdict> verdicts =
        IntStream.range(first, first + Integer.getInteger("models", SAMPLE))
            .parallel()
            .mapToObj(number -> judge(number, releases))
            .flatMap(List::stream)
            .toList();
    Agreement agreement = new Agreement(verdicts);
    String report = agreement.figures() + agreement.details();
    Files.writeString(Path.of("target", "agreement.md"), report);
    System.out.println(report);
    List<String> found =
        verdicts.stream()
            .filter(AgreementTest::mustAgree)
            .flatMap(
                verdict ->
                    verdict
                        .disagreement()
                        .map(kind -> verdict.specimen().kind() + " :: " + kind)
                        .stream())
            .distinct()
            .toList();
    assertThat(Resources.lines("known.txt")).containsAtLeastElementsIn(found);
  }

  /** A miss on another release than the default one is counted, but does not fail the test. */
  private static boolean mustAgree(Verdict verdict) {
    return verdict.release().equals(Release.DEFAULT)
        || !verdict.disagreement().orElse("").startsWith(Verdict.MISS);
  }

  private static List<Verdict> judge(int number, List<Release> releases) {
    try {
      return Verdict.of(number, releases);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException("Cannot judge model " + number, e);
    }
  }
}
