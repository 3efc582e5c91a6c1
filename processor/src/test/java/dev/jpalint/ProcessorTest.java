package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.jpalint.testing.Jars;
import java.util.List;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user sees of the processor in javac, with sources that are only in memory. */
class ProcessorTest {
  private static final JavaFileObject PARCEL =
      JavaFileObjects.forSourceString(
          "shop.Parcel",
          """
          package shop;
          @javax.persistence.Entity public class Parcel {
            public enum Status { NEW, SENT }
            @javax.persistence.Id Long id;
            private Status status;
          }
          """);

  private static Compilation compile(JavaFileObject source, String... options) {
    return javac()
        .withProcessors(new JpalintProcessor())
        .withClasspath(List.of(Jars.named("javax").toFile()))
        .withOptions((Object[]) options)
        .compile(source);
  }

  @Test
  void warningSitsOnTheMemberAndSaysHarmAndFix() {
    Compilation compilation = compile(PARCEL);
    assertThat(compilation).succeeded();
    assertThat(compilation).hadWarningCount(1);
    assertThat(compilation)
        .hadWarningContaining(
            "[jpalint:OrdinalEnum] Parcel.status is stored by position: reordering Status changes what existing rows mean.")
        .inFile(PARCEL)
        .onLine(5)
        .atColumn(18);
    assertThat(compilation)
        .hadWarningContaining(
            "fix: add @Enumerated(EnumType.STRING), and convert the stored numbers first");
  }

  @Test
  void warningShowsUnderNowarn() {
    assertThat(compile(PARCEL, "-nowarn").warnings().stream().map(Diagnostic::getKind))
        .containsExactly(Diagnostic.Kind.MANDATORY_WARNING);
  }

  @ParameterizedTest
  @ValueSource(strings = {"8", "11", "17"})
  void worksOnOlderReleases(String release) {
    assertThat(compile(PARCEL, "--release", release)).hadWarningContaining("[jpalint:OrdinalEnum]");
  }

  @Test
  void raisedFindingFailsTheCompile() {
    assertThat(compile(PARCEL, "-Ajpalint.error=OrdinalEnum"))
        .hadErrorContaining("[jpalint:OrdinalEnum]")
        .inFile(PARCEL)
        .onLine(5);
  }

  @Test
  void moduleWithNoEntityIsQuietUnderWerror() {
    JavaFileObject plain =
        JavaFileObjects.forSourceString("shop.Plain", "package shop; class Plain {}");
    assertThat(compile(plain, "-Werror", "-Xlint:all", "-Ajpalint.preset=strict"))
        .succeededWithoutWarnings();
  }

  @Test
  void saysHowManyFindingsThereAreBeforeJavacStopsPrinting() {
    StringBuilder source =
        new StringBuilder(
            "package shop; @javax.persistence.Entity class Wide { @javax.persistence.Id Long id;");
    for (int i = 0; i < 120; i++) {
      source.append("\nThread.State state").append(i).append(';');
    }
    Compilation compilation = compile(JavaFileObjects.forSourceString("shop.Wide", source + "}"));
    assertThat(compilation.warnings().get(0).getMessage(Locale.ROOT))
        .startsWith("jpalint has 120 findings");
  }
}
