package dev.jpalint;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.Linter;
import dev.jpalint.internal.Preloader;
import dev.jpalint.internal.Verdict;
import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.config.Option;
import dev.jpalint.internal.finding.InputException;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.RootNames;
import dev.jpalint.internal.report.CompilerOutput;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Warns of JPA mappings that will not start, lose data or run slowly. It generates no code and
 * claims no annotation. Options are passed as {@code -Ajpalint.KEY=VALUE}.
 */
@AutoService(Processor.class)
public final class JpalintProcessor extends AbstractProcessor {
  private final RootNames roots = new RootNames();
  private final Preloader preloader = new Preloader();

  /** Called by the compiler. */
  public JpalintProcessor() {}

  /** All of them: javac warns of the options of a processor that it had no reason to start. */
  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Set.of("*");
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Option.compilerNames(isInitialized() ? processingEnv.getOptions().keySet() : Set.of());
  }

  /**
   * Works in the last round only. By then Lombok has finished, whichever processor came first, and
   * an error can no longer starve a code generator.
   */
  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    CompilerOutput output = new CompilerOutput(processingEnv.getMessager());
    try {
      preloader.startFor(annotations);
      roots.add(round.getRootElements(), processingEnv.getElementUtils());
      if (round.processingOver()) {
        Compilation compilation = Compilation.of(processingEnv, roots);
        Config config =
            Config.load(
                Option.fromCompiler(processingEnv.getOptions()), compilation.files().module());
        Verdict verdict = Linter.run(compilation, config);
        output.note(verdict.notes());
        output.print(verdict.findings());
      }
    } catch (InputException e) {
      output.print(List.of(e.finding()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      output.print(List.of(Notice.internalError("jpalint", "this compile", fault)));
    }
    if (round.processingOver()) {
      preloader.finish();
    }
    return false;
  }
}
