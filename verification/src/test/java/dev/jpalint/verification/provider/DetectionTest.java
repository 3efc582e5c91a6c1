package dev.jpalint.verification.provider;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.provider.ProviderDetection;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** jpalint tells the minor version of each real Hibernate from the class path. */
@Tag("matrix")
class DetectionTest {
  static Stream<Release> releases() {
    return Release.chosen(Release.main()).stream().filter(Release::isHibernate);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void findsTheVersionInACompile(Release release, @TempDir Path folder) {
    Example project = release.translate(Example.of("@Entity final class Pot { @Id Long id; }"));
    for (Toolchain toolchain : List.of(Toolchain.JAVAC, Toolchain.ECJ)) {
      Workspace workspace =
          new Workspace(folder.resolve(toolchain.name()), project, ReleaseJars.of(release))
              .using(toolchain);
      assertThat(workspace.compile().text("FinalEntity"))
          .contains(release.provider() + " cannot proxy");
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void findsTheVersionByItsClassesWhereTheManifestIsOutOfReach(Release release) {
    ClassLoader jars = Installation.loader(release);
    ProviderDetection.ClassPath classPath =
        new ProviderDetection.ClassPath() {
          @Override
          public boolean has(String className) {
            return jars.getResource(className.replace('.', '/') + ".class") != null;
          }

          @Override
          public String hibernateRelease() {
            return null;
          }
        };
    assertThat(ProviderDetection.onClassPath(classPath, false)).isEqualTo(release.provider());
  }
}
