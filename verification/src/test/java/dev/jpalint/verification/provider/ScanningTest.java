package dev.jpalint.verification.provider;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.testing.Example;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A class with two roles stops a provider only if the provider is told of its subclass or finds it.
 */
@Tag("matrix")
class ScanningTest {
  private static final String EXAMPLE =
      """
      run: listed classes
      -- shop/Model.java --
      @Embeddable @MappedSuperclass class Size { Integer width; }
      @Embeddable class Volume extends Size { Integer depth; }
      @Entity class Parcel { @Id Long id; Volume volume; }
      -- res/META-INF/persistence.xml --
      <persistence><persistence-unit name="shop">
        <class>shop.Parcel</class>%s
        <properties>%s</properties>
      </persistence-unit></persistence>
      """;
  private static final String NO_DETECTION =
      "<property name=\"hibernate.archive.autodetection\" value=\"\"/>";
  private static final String NO_SCANNER =
      "<property name=\"hibernate.archive.scanner\" value=\"org.hibernate.boot.archive.scan.internal.DisabledScanner\"/>";

  static List<Release> releases() {
    return Release.chosen(Release.main());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void isBrokenExactlyWhereTheProviderRefusesIt(Release release) throws Exception {
    for (String listed : List.of("", "<class>shop.Volume</class>")) {
      for (String property : List.of("", NO_DETECTION, NO_SCANNER)) {
        try (Trial trial = new Trial(Example.parse(EXAMPLE.formatted(listed, property)))) {
          Observation seen = trial.run(release);
          assertWithMessage(
                  "broken with [%s] and [%s], where %s %s", listed, property, release, seen)
              .that(!trial.lint(release).broken().isEmpty())
              .isEqualTo(seen.isRefusal());
        }
      }
    }
  }
}
