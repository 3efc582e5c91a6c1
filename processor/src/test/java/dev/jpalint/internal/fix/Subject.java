package dev.jpalint.internal.fix;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.ModelReader;
import dev.jpalint.testing.Jars;
import dev.jpalint.testing.LastRound;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A source file with an entity {@code A}, for tests that state their own changes. */
record Subject(Path file, Charset charset) {
  static Subject of(Path folder, String text) throws IOException {
    return new Subject(Files.writeString(folder.resolve("A.java"), text), UTF_8);
  }

  /** What comes of the changes, each as a fix of its own. */
  Rewrite rewrite(Function<JavaClass, List<Change>> changes) throws IOException {
    return inspect(
        (sources, entity) -> {
          Patch patch = new Patch(sources);
          changes.apply(entity).forEach(change -> patch.add(Fix.safe("", change)));
          return patch.rewrites().get(0);
        });
  }

  <T> T inspect(BiFunction<Sources, JavaClass, T> action) throws IOException {
    List<T> result = new ArrayList<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    String classPath =
        String.join(
            File.pathSeparator,
            List.of("jakarta", "javax", "lombok", "hibernate", "spring-data").stream()
                .map(name -> Jars.named(name).toString())
                .toList());
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, charset)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              output,
              files,
              null,
              List.of("-proc:only", "-cp", classPath),
              null,
              files.getJavaFileObjects(file));
      task.setProcessors(
          List.of(
              new LastRound(
                  compilation ->
                      result.add(action.apply(new Sources(compilation), entity(compilation))))));
      boolean succeeded = task.call();
      assertWithMessage("%s", output).that(succeeded).isTrue();
    }
    return result.get(0);
  }

  private JavaClass entity(Compilation compilation) {
    return ModelReader.read(
            compilation, Config.load(Map.of(), file.getParent()), null, new ArrayList<>())
        .types()
        .stream()
        .map(ManagedType::javaClass)
        .filter(javaClass -> javaClass.name().equals("A"))
        .findFirst()
        .orElseThrow();
  }
}
