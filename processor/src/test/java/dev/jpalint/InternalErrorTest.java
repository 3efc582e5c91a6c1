package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fault of jpalint's own gives a report of a bug, and fails the build only on request. */
class InternalErrorTest {
  /** Runs jpalint in a compiler that throws when it is asked for the classes of the last round. */
  private static final class InFaultyCompiler extends AbstractProcessor {
    private final JpalintProcessor jpalint = new JpalintProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      jpalint.init(environment);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return jpalint.getSupportedAnnotationTypes();
    }

    @Override
    public Set<String> getSupportedOptions() {
      return jpalint.getSupportedOptions();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      Object faulty =
          Proxy.newProxyInstance(
              getClass().getClassLoader(),
              new Class<?>[] {RoundEnvironment.class},
              (proxy, method, arguments) -> {
                throw new IllegalStateException("no round", new ArithmeticException("the cause"));
              });
      jpalint.process(annotations, round.processingOver() ? (RoundEnvironment) faulty : round);
      return false;
    }
  }

  @TempDir Path folder;

  private CompileResult compile(String... options) {
    return new Workspace(folder, Example.of("@Entity class Pot { @Id Long id; }"))
        .withoutOptions()
        .using(InFaultyCompiler::new)
        .compile(options);
  }

  @Test
  void carriesTheVersionsAndTheStackTraceWithItsCause() {
    CompileResult result = compile();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.text("InternalError"))
        .containsMatch(
            "(?s)\\njpalint .+ on Java \\d+.*\\njava.lang.IllegalStateException: no round\\n"
                + ".*at dev.jpalint.JpalintProcessor.process\\(JpalintProcessor.java:\\d+\\)"
                + ".*\\nCaused by: java.lang.ArithmeticException: the cause\\n");
  }

  @ParameterizedTest
  @CsvSource({
    "error=InternalError, false",
    "'error=broken,InternalError', false",
    "error=all, true"
  })
  void failsTheBuildOnlyIfItIsNamed(String option, boolean succeeds) {
    CompileResult result = compile(option);
    assertThat(result.rules()).containsExactly("InternalError");
    assertThat(result.succeeded()).isEqualTo(succeeds);
  }

  @Test
  void cannotBeSwitchedOff() {
    Workspace workspace = new Workspace(folder, Example.of("class Pot {}"));
    assertThat(workspace.compile("off=InternalError").text("InvalidOption"))
        .contains("InternalError");
  }
}
