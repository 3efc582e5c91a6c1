package dev.jpalint.internal.report.store;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Project;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.report.format.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What one compile has judged, and so which stored entries it may replace. */
public final class Coverage {
  private final Set<Path> sources = new HashSet<>();
  private final Set<String> classes = new HashSet<>();
  private final List<Path> resourceFolders = new ArrayList<>();
  private final Set<Subject> unresolved = new HashSet<>();
  private final List<Finding> inWiderView;
  private final boolean hasMapping;
  private boolean faulted;

  /**
   * Notes the files and classes of a compile.
   *
   * @param inWiderView the findings on them with the module's other entities in view as well
   */
  public Coverage(
      Compilation compilation, Model model, List<Finding> findings, List<Finding> inWiderView) {
    this.inWiderView = inWiderView;
    boolean ranRules = !model.types().isEmpty() || !model.unmanagedClasses().isEmpty();
    this.hasMapping = ranRules || holdsLockedEnum(model.project());
    for (TypeElement root : compilation.roots()) {
      Path source = compilation.sourceOf(root);
      classes.add(root.getQualifiedName().toString());
      if (source != null) {
        sources.add(RealPaths.of(source));
      }
    }
    if (ranRules) {
      for (Path folder : compilation.files().resourceFolders()) {
        resourceFolders.add(RealPaths.of(folder));
      }
    }
    noteUnresolved(model);
    for (Finding finding : findings) {
      faulted |= finding.rule().equals(Notice.INTERNAL_ERROR.tag());
    }
  }

  private static boolean holdsLockedEnum(Project project) {
    EnumLock lock = project.enumLock();
    return lock != null
        && lock.uses().stream()
            .anyMatch(use -> project.enums().checked(use.stored().name()) != null);
  }

  /** Whether the compile holds anything that a rule looks at. */
  public boolean hasMapping() {
    return hasMapping;
  }

  /**
   * A finding that takes two classes is not repaired just because a compile holds one of them.
   * These keep such an entry, but add none: the other class file may be out of date.
   */
  public List<Finding> inWiderView() {
    return inWiderView;
  }

  private void noteUnresolved(Model model) {
    for (ManagedType type : model.types()) {
      if (!type.isComplete() || !type.javaClass().annotationsResolve()) {
        unresolved.add(Subject.of(type.javaClass()));
      }
    }
    for (Attribute attribute : model.attributes()) {
      if (attribute.value().storage() == Storage.UNKNOWN && !attribute.type().isVariable()) {
        unresolved.add(Subject.of(attribute.member()));
      }
    }
  }

  /**
   * Whether a stored entry has to go unless this compile makes it again.
   *
   * @param file the real path of the entry's file; null if the entry came from a class file
   */
  public boolean replaces(Subject subject, @Nullable Path file) {
    return isDeleted(file) || (holds(subject.type(), file) && isSureOf(subject));
  }

  public static boolean isDeleted(@Nullable Path file) {
    return file != null && !Files.exists(file);
  }

  public boolean holds(Path file) {
    return sources.contains(file) || resourceFolders.stream().anyMatch(file::startsWith);
  }

  /** Whether this compile has read the file or, where there is none, the class. */
  public boolean holds(String type, @Nullable Path file) {
    if (file != null) {
      return holds(file);
    }
    for (int end = type.length(); end > 0; end = type.lastIndexOf('.', end - 1)) {
      if (classes.contains(type.substring(0, end))) {
        return true;
      }
    }
    return false;
  }

  /** Rules are silent on what does not resolve, which must not pass for a repair. */
  public boolean isSureOf(Subject subject) {
    return !faulted
        && !unresolved.contains(subject)
        && !unresolved.contains(new Subject(subject.type(), ""));
  }
}
