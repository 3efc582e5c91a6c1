package dev.jpalint.verification.agreement;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Hibernate 7 judges generated models: one that starts gets no claim that it will not, and one that
 * it refuses gets a finding. {@code -Dmodels} and {@code -Dfirst} choose another range of them.
 */
class AgreementTest {
  private static final int SAMPLE = 200;

  @Test
  void jpalintAgreesWithHibernate() throws Exception {
    int first = Integer.getInteger("first", 0);
    List<Verdict> verdicts = new ArrayList<>();
    for (int i = 0; i < Integer.getInteger("models", SAMPLE); i++) {
      verdicts.add(Verdict.of(first + i));
    }
    Agreement agreement = new Agreement(verdicts);
    String report = agreement.figures() + agreement.details();
    Files.writeString(Path.of("target", "agreement.md"), report);
    System.out.println(report);
    List<String> found =
        verdicts.stream()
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
}
