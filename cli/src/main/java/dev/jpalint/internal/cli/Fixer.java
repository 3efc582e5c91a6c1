package dev.jpalint.internal.cli;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.fix.Patch;
import dev.jpalint.internal.fix.Rewrite;
import dev.jpalint.internal.fix.Sources;
import dev.jpalint.internal.read.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Writes the fixes of one compile into the source files. */
final class Fixer {
  private final Compilation compilation;
  private final Terminal terminal;

  Fixer(Compilation compilation, Terminal terminal) {
    this.compilation = compilation;
    this.terminal = terminal;
  }

  /** Applies the fixes, prints each one, and returns how many were written to their files. */
  int fix(List<Finding> findings, boolean unsafeToo) {
    Patch patch = new Patch(new Sources(compilation));
    Map<Path, List<Finding>> byFile = new HashMap<>();
    for (Finding finding : findings) {
      Fix fix = finding.fix();
      if ((unsafeToo || fix.safe()) && patch.add(fix)) {
        Path file = compilation.sourceOf(fix.changes().get(0).target().owner());
        byFile.computeIfAbsent(Objects.requireNonNull(file), key -> new ArrayList<>()).add(finding);
      }
    }
    int made = 0;
    for (Rewrite rewrite : patch.rewrites()) {
      String name = terminal.show(rewrite.file().path());
      try {
        rewrite.write();
        for (Finding finding : byFile.getOrDefault(rewrite.file().path(), List.of())) {
          made++;
          terminal.note(describe(name, finding));
        }
      } catch (IOException e) {
        terminal.error(name + " is not fixed: " + TextFile.reason(e) + ".");
      }
    }
    return made;
  }

  /**
   * Includes the advice, because after an unsafe fix the user may still have to run a migration.
   */
  private static String describe(String file, Finding finding) {
    Fix fix = finding.fix();
    return file
        + (fix.safe() ? ": fixed: " : ": fixed (unsafe): ")
        + "[jpalint:"
        + finding.rule()
        + "] "
        + fix.changes().get(0).target().display()
        + ": "
        + fix.advice().replace("\n", "\n  ");
  }
}
