package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.model.Model;
import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Shape;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Huge and endless models are checked to their far end. The benchmark times the same shapes. */
class ExtremeModelsTest {
  @TempDir Path folder;

  /** Runs every rule, and drops the advice that every entity here would get. */
  private CompileResult check(Shape shape, int size) {
    CompileResult outcome =
        new Workspace(folder, new Example(shape.name(), Map.of(), shape.files(size)))
            .compile("off=MissingVersion", "-proc:only", "-Xmaxwarns", "100000")
            .assertCompiled();
    assertThat(outcome.text("OrdinalEnum")).contains(".state is stored by position");
    return outcome;
  }

  private static Set<String> rulesOf(CompileResult outcome) {
    return Set.copyOf(outcome.rules());
  }

  @Test
  void ringOfTenThousandAssociations() {
    CompileResult outcome = check(Shape.RING, 10_000);

    assertThat(rulesOf(outcome)).containsExactly("OrdinalEnum", "RecursiveToString");
    assertThat(outcome.texts("RecursiveToString").get(0).length()).isLessThan(1_000);
  }

  @Test
  void denseGraph() {
    assertThat(rulesOf(check(Shape.DENSE, 2_500)))
        .containsExactly("OrdinalEnum", "RecursiveToString");
  }

  @Test
  void deepHierarchy() {
    assertThat(rulesOf(check(Shape.HIERARCHY, 300))).containsExactly("OrdinalEnum");
  }

  @Test
  void embeddableThatContainsItselfIsReportedOnce() {
    CompileResult outcome = check(Shape.SELF_EMBEDDING, 50);

    assertThat(outcome.rules()).containsExactly("OrdinalEnum", "UnmappableAttribute");
    assertThat(outcome.text("UnmappableAttribute")).contains("Part.inner");
  }

  @Test
  void nestingAtTheLimitIsChecked() {
    assertThat(rulesOf(check(Shape.EMBEDDING_CHAIN, Model.MAX_EMBEDDING_DEPTH)))
        .containsExactly("OrdinalEnum");
  }

  @Test
  void nestingPastTheLimitGetsOneNotice() {
    CompileResult outcome = check(Shape.EMBEDDING_CHAIN, Model.MAX_EMBEDDING_DEPTH + 1);

    assertThat(outcome.rules()).containsExactly("OrdinalEnum", "LimitExceeded");
    assertThat(outcome.text("LimitExceeded")).contains("Node0 is not checked from part.inner0");
  }

  @Test
  void embeddablesThatDoubleOnEveryLevelStopAtTheLimit() {
    CompileResult outcome = check(Shape.EMBEDDING_TREE, Model.MAX_EMBEDDING_DEPTH);

    assertThat(rulesOf(outcome)).containsExactly("OrdinalEnum", "LimitExceeded", "DuplicateColumn");
    assertThat(outcome.text("LimitExceeded"))
        .contains(Model.MAX_EMBEDDED_ATTRIBUTES + " attributes");
  }
}
