package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Cycles in large models give few and short findings. */
class CyclesTest {
  @TempDir Path folder;

  @Test
  void aLongRingGetsOneFindingWithAShortPath() {
    int size = 2_000;
    List<String> texts = lint(size, i -> List.of((i + 1) % size));
    assertThat(texts).hasSize(1);
    assertThat(texts.get(0))
        .contains("E1999.e0 -> E0.e1 -> E1.e2 -> E2.e3 -> (1995 more) -> E1998.e1999:");
  }

  @Test
  void aDenseGraphGetsAtMostOneFindingForEachEntity() {
    int size = 30;
    List<Integer> all = IntStream.range(0, size).boxed().toList();
    assertThat(lint(size, i -> all)).hasSize(size - 1);
  }

  /** Lints entities that each print the given others. */
  private List<String> lint(int size, IntFunction<List<Integer>> targets) {
    String classes =
        IntStream.range(0, size)
            .mapToObj(i -> entity(i, targets.apply(i)))
            .collect(Collectors.joining("\n"));
    CompileResult outcome =
        new Workspace(folder, Example.of(classes))
            .withoutOptions()
            .compile("-proc:only", "off=all", "warn=RecursiveToString")
            .assertCompiled();
    assertThat(outcome.texts("InternalError")).isEmpty();
    return outcome.texts("RecursiveToString");
  }

  private static String entity(int number, List<Integer> targets) {
    StringBuilder fields = new StringBuilder();
    StringBuilder text = new StringBuilder("\"\"");
    for (int target : targets) {
      fields.append("@ManyToOne E%d e%d; ".formatted(target, target));
      text.append(" + e").append(target);
    }
    return "@Entity class E%d { @Id Long id; %s public String toString() { return %s; } }"
        .formatted(number, fields, text);
  }
}
