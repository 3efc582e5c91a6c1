package dev.jpalint.internal.fix;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Combines fixes into one rewrite for each file. Each fix is applied completely or not at all, on
 * top of the earlier ones.
 */
public final class Patch {
  private final Sources sources;
  private final boolean mayImport;
  private final Map<Path, Rewrite> rewrites = new TreeMap<>();
  private final Map<Declaration, List<Change>> appliedChanges = new HashMap<>();

  public Patch(Sources sources) {
    this(sources, true);
  }

  private Patch(Sources sources, boolean mayImport) {
    this.sources = sources;
    this.mayImport = mayImport;
  }

  /**
   * A patch that writes qualified names and adds no imports, because a suggestion in a code review
   * can replace only one range of lines.
   */
  public static Patch withoutImports(Sources sources) {
    return new Patch(sources, false);
  }

  /**
   * Adds a fix. Returns false if it is only advice, cannot be applied to the source or conflicts
   * with an earlier fix.
   */
  public boolean add(Fix fix) {
    Map<Path, Rewrite> changed = new HashMap<>();
    for (Change change : fix.changes()) {
      List<Change> earlier = appliedChanges.getOrDefault(change.target(), List.of());
      if (earlier.contains(change)) {
        continue;
      }
      SourceFile file = sources.editable(change.target().owner());
      if (file == null
          || earlier.stream()
              .anyMatch(other -> conflict(change, other) || conflict(other, change))) {
        return false;
      }
      Rewrite before = changed.getOrDefault(file.path(), rewrites.get(file.path()));
      String text =
          Editor.apply(
              change, before == null ? file.text() : before.text(), sources.elements(), mayImport);
      if (text == null) {
        return false;
      }
      changed.put(file.path(), new Rewrite(file, text));
    }
    rewrites.putAll(changed);
    for (Change change : fix.changes()) {
      appliedChanges.computeIfAbsent(change.target(), target -> new ArrayList<>()).add(change);
    }
    return !fix.changes().isEmpty();
  }

  /** The files that change, by path. */
  public List<Rewrite> rewrites() {
    return rewrites.values().stream()
        .filter(rewrite -> !rewrite.text().equals(rewrite.file().text()))
        .toList();
  }

  /**
   * Whether the second change removes or overwrites what the first adds to the same declaration.
   */
  private static boolean conflict(Change one, Change other) {
    if (one instanceof Change.SetElement set) {
      return removes(other, set.annotation())
          || other.equals(new Change.RemoveElement(set.target(), set.annotation(), set.element()))
          || (other instanceof Change.SetElement otherSet
              && otherSet.annotation() == set.annotation()
              && otherSet.element().equals(set.element()));
    } else if (one instanceof Change.AddAnnotation add) {
      return removes(other, add.annotation());
    }
    return one instanceof Change.AddModifier add
        && other.equals(new Change.RemoveModifier(add.target(), add.modifier()));
  }

  private static boolean removes(Change change, Jpa annotation) {
    return change instanceof Change.RemoveAnnotation remove
        && remove.annotation().library() == Library.JPA
        && remove.annotation().simpleName().equals(annotation.simpleName());
  }
}
