package dev.jpalint.internal.report.issue;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.fix.Edit;
import dev.jpalint.internal.fix.Patch;
import dev.jpalint.internal.fix.Rewrite;
import dev.jpalint.internal.fix.SourceFile;
import dev.jpalint.internal.fix.Sources;
import dev.jpalint.internal.model.conversion.Conversion;
import dev.jpalint.internal.report.format.Format;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Location;
import dev.jpalint.internal.report.store.RealPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the changes of a fix into the text edits that reports carry. */
final class Repairs {
  /** How many lines one suggestion may span in order to join several edits. */
  private static final int MAX_JOINED_LINES = 12;

  private static final Set<Format> WITH_EDITS = Set.of(Format.SARIF, Format.RDJSON, Format.PATCH);

  private Repairs() {}

  /** The repair of a finding. It has edits only if they all fall into the finding's own file. */
  static Issue.Repair of(Fix fix, Location location, Sources sources, Set<Format> formats) {
    boolean unsafe = !fix.changes().isEmpty() && !fix.safe();
    Supplier<Conversion> lazy = fix.conversion();
    Conversion conversion = lazy != null && formats.contains(Format.SQL) ? lazy.get() : null;
    Rewrite withImports =
        Collections.disjoint(formats, WITH_EDITS)
            ? null
            : rewrite(new Patch(sources), fix, location);
    if (withImports == null) {
      return new Issue.Repair(fix.advice(), unsafe, List.of(), null, conversion);
    }
    List<Issue.Replacement> edits =
        withImports.edits().stream().map(edit -> replacement(withImports.file(), edit)).toList();
    Rewrite withoutImports =
        formats.contains(Format.RDJSON)
            ? rewrite(Patch.withoutImports(sources), fix, location)
            : null;
    return new Issue.Repair(
        fix.advice(),
        unsafe,
        edits,
        withoutImports == null ? null : suggestion(withoutImports),
        conversion);
  }

  private static @Nullable Rewrite rewrite(Patch patch, Fix fix, Location location) {
    List<Rewrite> rewrites = patch.add(fix) ? patch.rewrites() : List.of();
    return rewrites.size() == 1
            && RealPaths.of(rewrites.get(0).file().path()).equals(location.file())
        ? rewrites.get(0)
        : null;
  }

  private static Issue.@Nullable Replacement suggestion(Rewrite rewrite) {
    SourceFile file = rewrite.file();
    List<Edit> edits = new ArrayList<>(rewrite.edits());
    // An unused import is harmless, and removing it would stretch the suggestion up to the imports.
    if (edits.stream().noneMatch(edit -> edit.text().contains("import "))) {
      edits.removeIf(
          edit ->
              edit.text().isEmpty()
                  && file.text().substring(edit.start(), edit.end()).strip().startsWith("import "));
    }
    if (edits.isEmpty()) {
      return null;
    }
    int start = edits.get(0).start();
    int copied = start;
    StringBuilder text = new StringBuilder();
    for (Edit edit : edits) {
      text.append(file.text().substring(copied, edit.start())).append(edit.text());
      copied = edit.end();
    }
    return edits.size() > 1 && file.line(copied) - file.line(start) > MAX_JOINED_LINES
        ? null
        : replacement(file, new Edit(start, copied, text.toString()));
  }

  private static Issue.Replacement replacement(SourceFile file, Edit edit) {
    return new Issue.Replacement(Locations.regionOf(file, edit.start(), edit.end()), edit.text());
  }
}
