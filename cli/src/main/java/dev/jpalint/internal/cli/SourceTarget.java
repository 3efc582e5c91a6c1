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

/** Files of source sets that see the project alike, read with the rest of it in view. */
final class SourceTarget implements Target {
  /** A class that javac has refused to declare. */
  private record Clash(Path file, long line, String name) {}

  private final Map<SourceSet, Set<Path>> files;
  private final Visibility visibility;
  private final ClassPath classPath;
  private final Terminal terminal;
  private final LeftOut leftOut;

  SourceTarget(
      Map<SourceSet, Set<Path>> files,
      Visibility visibility,
      ClassPath classPath,
      Terminal terminal) {
    this.files = files;
    this.visibility = visibility;
    this.classPath = classPath;
    this.terminal = terminal;
    this.leftOut = new LeftOut(files, visibility.project(), terminal);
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
    leftOut.addUndecodable();
    while (true) {
      try (Javac javac = open()) {
        Iterable<? extends CompilationUnitTree> units = javac.parse();
        if (javac.syntaxErrors().isEmpty()) {
          javac.declare();
        }
        if (javac.syntaxErrors().isEmpty()) {
          check(units, javac, action);
          return;
        }
        javac.syntaxErrors().forEach(leftOut::add);
      }
    }
  }

  private Javac open() throws IOException {
    List<JavaSource> checked = new ArrayList<>();
    Set<Path> hidden = new HashSet<>(leftOut.files());
    files.forEach(
        (set, own) -> {
          for (Path file : own) {
            if (hidden.add(file)) {
              checked.add(new JavaSource(file, set.charset()));
            }
          }
        });
    return new Javac(checked, visibility.sourcesWithout(hidden), classPath.after(List.of()));
  }

  private void check(
      Iterable<? extends CompilationUnitTree> units, Javac javac, Consumer<Compilation> action)
      throws IOException {
    Map<Path, List<TypeElement>> classes = new HashMap<>();
    List<Clash> clashes = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      Path file = Path.of(unit.getSourceFile().toUri());
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree tree) {
          TypeElement type = javac.classOf(unit, tree);
          if (type == null) {
            clashes.add(new Clash(file, javac.lineOf(unit, tree), tree.getSimpleName().toString()));
          } else {
            classes.computeIfAbsent(file, key -> new ArrayList<>()).add(type);
          }
        }
      }
    }
    for (SourceSet set : files.keySet()) {
      Set<Path> own = Objects.requireNonNull(files.get(set));
      if (!clashes.isEmpty() && files.size() > 1) {
        // Two modules may share the name of a class that no file is named after.
        new SourceTarget(Map.of(set, own), visibility, classPath, terminal).compile(action);
        continue;
      }
      clashes.forEach(clash -> report(clash, set));
      List<TypeElement> roots =
          own.stream().flatMap(file -> classes.getOrDefault(file, List.of()).stream()).toList();
      ProjectFiles where =
          new ProjectFiles(
              set.module(),
              set.resourceFolders(),
              null,
              set.isTest(),
              path -> resource(path, set, javac));
      action.accept(javac.compilation(roots, where, visibility.buildFacts(set, own)));
    }
  }

  private void report(Clash clash, SourceSet set) {
    String message =
        terminal.show(clash.file())
            + ":"
            + clash.line()
            + ": "
            + clash.name()
            + " is not checked: it is declared twice, or it inherits from itself.";
    if (set.mayMap(clash.file())) {
      terminal.error(message);
    } else {
      terminal.warn(message + " The file holds no mapping.");
    }
  }

  /** A resource of the modules that a set depends on, or else of the class path. */
  private @Nullable URI resource(String path, SourceSet set, Javac javac) {
    return visibility.project().setsSeenBy(set.module()).stream()
        .flatMap(other -> other.resourceFolders().stream())
        .map(folder -> folder.resolve(path))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(Path::toUri)
        .orElseGet(() -> javac.resource(path));
  }
}
