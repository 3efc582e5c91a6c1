package dev.jpalint.internal.cli;

import dev.jpalint.internal.Verdict;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.report.format.ModuleReport;
import java.util.List;
import java.util.Set;

/**
 * What is kept of one compile once the compiler is closed.
 *
 * @param incomplete how many of its entities rest on classes that do not resolve
 * @param accepted how many findings its baseline hides
 */
record Result(
    ModuleReport report, Set<Provider> providers, int entities, int incomplete, int accepted) {
  static Result of(Verdict verdict, ModuleReport report) {
    List<Entity> entities =
        verdict.model().entities().stream()
            .filter(entity -> entity.javaClass().isChecked())
            .toList();
    int incomplete = (int) entities.stream().filter(Result::isIncomplete).count();
    return new Result(
        report,
        verdict.model().platform().providers(),
        entities.size(),
        incomplete,
        verdict.accepted());
  }

  private static boolean isIncomplete(Entity entity) {
    return !entity.isComplete()
        || !entity.javaClass().isLegible()
        || entity.attributes().stream()
            .anyMatch(attribute -> !attribute.type().isKnown() && !attribute.type().isVariable());
  }

  boolean isEmpty() {
    return entities == 0 && accepted == 0 && report.issues().isEmpty();
  }
}
