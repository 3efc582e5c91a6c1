package dev.jpalint.internal.report.enumlock;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.model.enums.EnumSource;
import dev.jpalint.internal.model.enums.EnumUse;
import dev.jpalint.internal.model.enums.EnumUses;
import dev.jpalint.internal.model.enums.LockedColumn;
import dev.jpalint.internal.model.enums.StoredEnum;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.report.format.Subject;
import dev.jpalint.internal.report.issue.Locations;
import dev.jpalint.internal.report.store.Coverage;
import dev.jpalint.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Updates the enum lock from one compile, and keeps the entries that the compile does not cover.
 */
public final class EnumLockUpdate {
  private final EnumLockFile file;
  private final Compilation compilation;
  private final Config config;
  private final Coverage coverage;
  private final EnumSource enumSource;
  private final EnumUses currentUses;

  private final EnumLock next = new EnumLock(new ArrayList<>(), new HashMap<>(), Set.of());
  private final Map<EnumUse, Path> sources = new HashMap<>();
  private final Map<String, JavaClass> enums = new HashMap<>();
  private final Map<String, List<EnumUse>> lockedByAttribute = new HashMap<>();
  private final Set<String> enumsWithUnreadableValues = new TreeSet<>();

  public EnumLockUpdate(
      Path path, Model model, Compilation compilation, Config config, Coverage coverage) {
    this.file = new EnumLockFile(path);
    this.compilation = compilation;
    this.config = config;
    this.coverage = coverage;
    this.enumSource = model.project().enums();
    this.currentUses = EnumUses.ofModule(model);
  }

  /** Writes the lock, and returns a summary of it for the user. */
  public String write() throws IOException {
    Map<String, Path> knownSources = new HashMap<>();
    for (EnumUse locked : file.lock().uses()) {
      Path path = file.sourceOf(locked);
      if (path != null) {
        knownSources.put(locked.entity(), path);
      }
      lockedByAttribute.computeIfAbsent(locked.attribute(), key -> new ArrayList<>()).add(locked);
      carryOver(locked);
    }
    for (EnumUses.Mapped current : currentUses.all()) {
      JavaClass entity = current.attribute().owner().javaClass();
      if (entity.isChecked() && !config.excludes(entity)) {
        Path path = Locations.fileOf(new Site.InCode(entity), compilation);
        add(
            withKnownColumn(current.use()),
            path == null ? knownSources.get(entity.qualifiedName()) : path);
        enums.put(current.use().stored().name(), current.enumClass());
      }
    }
    next.uses().forEach(use -> next.constants().computeIfAbsent(use.stored(), this::constantsOf));
    file.write(next, sources);
    long count = next.uses().stream().map(use -> use.stored().name()).distinct().count();
    return count
        + (count == 1 ? " enum" : " enums")
        + (enumsWithUnreadableValues.isEmpty()
            ? ""
            : "; the values of "
                + Wording.list(enumsWithUnreadableValues, "and")
                + " are not all visible to this compile, and those stay as they were");
  }

  /**
   * Keeps the locked table and column names where this run could only guess them. A run with no
   * class path must not overwrite the exact names that a full build recorded.
   */
  private EnumUse withKnownColumn(EnumUse use) {
    LockedColumn guessed = use.column();
    for (EnumUse locked : lockedByAttribute.getOrDefault(use.attribute(), List.of())) {
      LockedColumn known = locked.column();
      if (guessed != null
          && known != null
          && guessed.isGuess()
          && !known.isGuess()
          && SqlNames.normalizedName(guessed.key()).equals(SqlNames.normalizedName(known.key()))) {
        return new EnumUse(use.stored(), use.entity(), use.path(), use.declaredIn(), known);
      }
    }
    return use;
  }

  /**
   * Copies a locked use into the new lock, unless its file is deleted or its entity is in this
   * compile, which records the current uses itself.
   */
  private void carryOver(EnumUse locked) {
    Path path = file.sourceOf(locked);
    Entity entity = currentUses.entityOf(locked);
    List<EnumUses.Mapped> successors = currentUses.successorsOf(locked, file.lock());
    boolean isEntityCompiled =
        entity == null ? coverage.includes(locked.entity(), path) : entity.javaClass().isChecked();
    if (Coverage.isDeleted(path)
        || (isEntityCompiled && !isUnresolved(locked, entity, successors))) {
      return;
    }
    for (EnumUses.Mapped current : successors) {
      if (current.attribute().member().owner().isChecked()) {
        add(locked.storing(current.use().stored()), path);
        enums.put(current.use().stored().name(), current.enumClass());
        return;
      }
    }
    add(locked, path);
  }

  /** Whether a use may be missing from the model only because something does not resolve. */
  private boolean isUnresolved(
      EnumUse locked, @Nullable Entity entity, List<EnumUses.Mapped> successors) {
    if (!successors.isEmpty()) {
      return false;
    } else if (!coverage.isFullyChecked(new Subject(locked.entity(), ""))) {
      return true;
    }
    Deque<Attribute> pending = new ArrayDeque<>(entity == null ? List.of() : entity.attributes());
    while (!pending.isEmpty()) {
      Attribute attribute = pending.remove();
      for (Value value : attribute.values()) {
        if (value.storage() == Storage.UNKNOWN && locked.path().startsWith(attribute.path())) {
          return true;
        }
        pending.addAll(value.parts());
      }
    }
    return false;
  }

  private void add(EnumUse use, @Nullable Path path) {
    next.uses().add(use);
    if (path != null) {
      sources.put(use, path);
    }
  }

  private Map<String, String> constantsOf(StoredEnum stored) {
    Map<String, String> before = file.lock().constantsOf(stored);
    JavaClass enumClass =
        enums.containsKey(stored.name())
            ? enums.get(stored.name())
            : enumSource.checked(stored.name());
    if (enumClass == null || !enumClass.annotationsResolve()) {
      return before;
    }
    Map<String, String> literals = stored.literals(enumClass, enumSource);
    Map<String, String> constants = new HashMap<>();
    literals.forEach((constant, literal) -> constants.putIfAbsent(literal, constant));
    Set<String> unreadable = new HashSet<>(enumClass.constants());
    if (literals.size() < unreadable.size()) {
      unreadable.removeAll(literals.keySet());
      enumsWithUnreadableValues.add(enumClass.name());
      before.forEach(
          (literal, constant) -> {
            if (unreadable.contains(constant)) {
              constants.putIfAbsent(literal, constant);
            }
          });
    }
    return constants;
  }
}
