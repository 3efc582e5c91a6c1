package dev.jpalint.internal.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.files.ProjectFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Source files that are checked in one compile, because their source sets resolve every class name
 * in the same way. The other sources of the project are on the source path.
 */
final class SourceTarget implements Target {
  /** A class that javac rejected because it is a duplicate or inherits from itself. */
  private record RejectedClass(Path file, long line, String name) {}

  private final Map<SourceSet, Set<Path>> files;
  private final VisibleSources visibleSources;
  private final ClassPath classPath;
  private final Terminal terminal;
  private final SkippedFiles skipped;

  SourceTarget(
      Map<SourceSet, Set<Path>> files,
      VisibleSources visibleSources,
      ClassPath classPath,
      Terminal terminal) {
    this.files = files;
    this.visibleSources = visibleSources;
    this.classPath = classPath;
    this.terminal = terminal;
    this.skipped = new SkippedFiles(files, visibleSources.project(), terminal);
  }

  @Override
  public String title() {
    return files.size() == 1
        ? terminal.show(files.keySet().iterator().next().folder())
        : files.size() + " modules";
  }

  @Override
  public List<Path> modules() {
    return files.keySet().stream().map(SourceSet::module).toList();
  }

  @Override
  public int size() {
    return files.values().stream().mapToInt(Set::size).sum();
  }

  @Override
  public void compile(Consumer<Compilation> action) throws IOException {
    skipped.addUndecodable();
    while (true) {
      try (Javac javac = open()) {
        Iterable<? extends CompilationUnitTree> units = javac.parse();
        if (javac.syntaxErrors().isEmpty()) {
          javac.enterClasses();
        }
        if (javac.syntaxErrors().isEmpty()) {
          check(units, javac, action);
          return;
        }
        javac.syntaxErrors().forEach(skipped::add);
      }
    }
  }

  private Javac open() throws IOException {
    List<JavaSource> checked = new ArrayList<>();
    Set<Path> hidden = new HashSet<>(skipped.files());
    files.forEach(
        (set, own) -> {
          for (Path file : own) {
            if (hidden.add(file)) {
              checked.add(new JavaSource(file, set.charset()));
            }
          }
        });
    return new Javac(
        checked, visibleSources.sourcesWithout(hidden), classPath.startingWith(List.of()));
  }

  private void check(
      Iterable<? extends CompilationUnitTree> units, Javac javac, Consumer<Compilation> action)
      throws IOException {
    Map<Path, List<TypeElement>> classes = new HashMap<>();
    List<RejectedClass> rejectedClasses = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      Path file = Path.of(unit.getSourceFile().toUri());
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree tree) {
          TypeElement type = javac.classOf(unit, tree);
          if (type == null) {
            rejectedClasses.add(
                new RejectedClass(file, javac.lineOf(unit, tree), tree.getSimpleName().toString()));
          } else {
            classes.computeIfAbsent(file, key -> new ArrayList<>()).add(type);
          }
        }
      }
    }
    for (SourceSet set : files.keySet()) {
      Set<Path> own = Objects.requireNonNull(files.get(set));
      if (!rejectedClasses.isEmpty() && files.size() > 1) {
        // Two modules may each declare the same class in a file of another name, which the index
        // of class names misses. Compiling each set alone avoids that clash.
        new SourceTarget(Map.of(set, own), visibleSources, classPath, terminal).compile(action);
        continue;
      }
      rejectedClasses.forEach(rejected -> report(rejected, set));
      List<TypeElement> roots =
          own.stream().flatMap(file -> classes.getOrDefault(file, List.of()).stream()).toList();
      ProjectFiles projectFiles =
          new ProjectFiles(
              set.module(),
              set.resourceFolders(),
              null,
              set.isTest(),
              path -> resource(path, set, javac));
      action.accept(javac.compilation(roots, projectFiles, visibleSources.buildFacts(set, own)));
    }
  }

  private void report(RejectedClass rejected, SourceSet set) {
    String message =
        terminal.show(rejected.file())
            + ":"
            + rejected.line()
            + ": "
            + rejected.name()
            + " is not checked: it is declared twice, or it inherits from itself.";
    if (set.mentionsJpa(rejected.file())) {
      terminal.error(message);
    } else {
      terminal.warn(message + " The file holds no mapping.");
    }
  }

  /**
   * Finds a resource in the module of a set or those that it depends on, and then on the class
   * path.
   */
  private @Nullable URI resource(String path, SourceSet set, Javac javac) {
    return visibleSources.project().setsVisibleTo(set.module()).stream()
        .flatMap(other -> other.resourceFolders().stream())
        .map(folder -> folder.resolve(path))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Path::toUri)
        .orElseGet(() -> javac.resource(path));
  }
}
