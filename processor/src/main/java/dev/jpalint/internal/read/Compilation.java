package dev.jpalint.internal.read;

import com.sun.source.util.TreePath;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.read.files.ProjectFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * One module as a compiler sees it.
 *
 * @param trees the syntax trees, which only javac has
 * @param roots the classes to check, with those nested in them
 */
public record Compilation(
    Elements elements,
    @Nullable SourceTrees trees,
    List<TypeElement> roots,
    ProjectFiles files,
    BuildFacts buildFacts) {

  /** Describes the compile that an annotation processor runs in. Call it in the last round. */
  public static Compilation of(ProcessingEnvironment environment, RootNames names) {
    Elements elements = environment.getElementUtils();
    List<TypeElement> roots = names.lookUp(elements);
    SourceTrees trees = Environments.treesOf(environment);
    Path source = roots.isEmpty() ? null : sourceOf(roots.get(0), trees);
    return new Compilation(
        elements,
        trees,
        roots,
        ProjectFiles.of(environment.getFiler(), source, trees != null),
        BuildFacts.NONE);
  }

  /** The compiler's element for a declaration; null for one that Lombok has yet to generate. */
  public static @Nullable Element elementOf(Declaration declaration) {
    if (declaration instanceof Member member) {
      return (Element) member.header().handle();
    }
    return ((ElementClass) declaration).element();
  }

  /** The source file of a class; null if it has none, or if the compiler does not expose it. */
  public @Nullable Path sourceOf(JavaClass javaClass) {
    return sourceOf(((ElementClass) javaClass).element());
  }

  public @Nullable Path sourceOf(TypeElement type) {
    return sourceOf(type, trees);
  }

  /** The text of a class's source file as javac read it; null if the class has no syntax tree. */
  public @Nullable String textOf(JavaClass javaClass) throws IOException {
    return textOf(((ElementClass) javaClass).element());
  }

  @Nullable String textOf(TypeElement type) throws IOException {
    TreePath path = trees == null ? null : trees.pathOf(type);
    return path == null
        ? null
        : path.getCompilationUnit().getSourceFile().getCharContent(true).toString();
  }

  private static @Nullable Path sourceOf(TypeElement type, @Nullable SourceTrees trees) {
    return trees == null ? Environments.sourceWithoutTrees(type) : trees.fileOf(type);
  }
}
