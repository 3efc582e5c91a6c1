package dev.jpalint.internal.cli;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.read.ProjectFiles;
import dev.jpalint.internal.read.Survey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.TypeElement;

/** Some or all files of one source set, read with the rest of the project in view. */
final class SourceTarget implements Target {
  private final SourceSet set;
  private final List<Path> files;
  private final Modules project;
  private final ClassPath classPath;
  private final Terminal terminal;

  /** Files that cannot be trusted. Their classes do not resolve, so nothing rests on them. */
  private final Set<Path> leftOut = new HashSet<>();

  SourceTarget(
      SourceSet set, List<Path> files, Modules project, ClassPath classPath, Terminal terminal) {
    this.set = set;
    this.files = files;
    this.project = project;
    this.classPath = classPath;
    this.terminal = terminal;
  }

  @Override
  public Path location() {
    return set.folder();
  }

  @Override
  public Path module() {
    return set.module();
  }

  @Override
  public int size() {
    return files.size();
  }

  @Override
  public <T> T compile(Function<Compilation, T> action) throws IOException {
    files.forEach(this::checkEncoding);
    List<SourceSet> dependencies = project.setsSeenBy(module());
    List<Path> resources =
        dependencies.stream().flatMap(other -> other.resourceFolders().stream()).toList();
    while (true) {
      Neighbours neighbours = new Neighbours(set, dependencies, project.mainSets(), files, leftOut);
      List<JavaSource> checked =
          files.stream()
              .filter(file -> !leftOut.contains(file))
              .map(file -> new JavaSource(file, set.charset()))
              .toList();
      try (Javac javac = new Javac(checked, neighbours.sources(), classPath.after(resources))) {
        Iterable<? extends CompilationUnitTree> units = javac.parse();
        if (javac.syntaxErrors().isEmpty()) {
          javac.find(Object.class.getName());
        }
        if (javac.syntaxErrors().isEmpty()) {
          ProjectFiles where =
              new ProjectFiles(
                  module(), set.resourceFolders(), null, set.isTest(), javac::resource);
          Survey survey =
              project.dependenciesOf(module()).survey(neighbours::inSet, neighbours::inProject);
          return action.apply(javac.compilation(roots(units, javac), where, survey));
        }
        javac.syntaxErrors().forEach(this::leaveOut);
      }
    }
  }

  private void checkEncoding(Path file) {
    String name = terminal.show(file);
    try {
      long line = new JavaSource(file, set.charset()).undecodableLine();
      if (line > 0) {
        leftOut.add(file);
        terminal.error(
            name
                + ":"
                + line
                + ": The file is not "
                + set.charset()
                + ", and is not checked. Name its encoding, as in --encoding windows-1252 or --encoding MS949.");
      }
    } catch (IOException e) {
      leftOut.add(file);
      terminal.error(name + " is not checked: " + TextFile.reason(e) + ".");
    }
  }

  private void leaveOut(Path file, Javac.SyntaxError error) {
    leftOut.add(file);
    if (!files.contains(file)) {
      return;
    }
    int release = project.buildOf(module()).release();
    int running = Runtime.version().feature();
    String message =
        terminal.show(file)
            + ":"
            + error.line()
            + ": The file is not checked, for a syntax error: "
            + error.message()
            + ".";
    String advice =
        " The module is written for Java "
            + release
            + ", and this is Java "
            + running
            + ": run jpalint on JDK "
            + release
            + " or later.";
    if (release <= running) {
      terminal.error(message);
    } else if (set.mayMap(file)) {
      terminal.error(message + advice);
    } else {
      terminal.warn(
          terminal.show(file)
              + ":"
              + error.line()
              + ": The file does not parse, and is left out; it holds no mapping."
              + advice);
    }
  }

  private List<TypeElement> roots(Iterable<? extends CompilationUnitTree> units, Javac javac) {
    List<TypeElement> roots = new ArrayList<>();
    for (CompilationUnitTree unit : units) {
      for (Tree declaration : unit.getTypeDecls()) {
        if (declaration instanceof ClassTree tree) {
          TypeElement type = javac.classOf(unit, tree);
          if (type == null) {
            terminal.error(
                terminal.show(Path.of(unit.getSourceFile().toUri()))
                    + ": "
                    + tree.getSimpleName()
                    + " is not checked: it is declared twice, or it inherits from itself.");
          } else {
            roots.add(type);
          }
        }
      }
    }
    return roots;
  }
}
