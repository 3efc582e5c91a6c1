package dev.jpalint.internal.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.nio.file.Path;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** javac's syntax trees. Under another compiler this class is never loaded. */
public final class SourceTrees {
  private final Trees trees;

  public SourceTrees(Trees trees) {
    this.trees = trees;
  }

  static SourceTrees of(ProcessingEnvironment javac) {
    return new SourceTrees(Trees.instance(javac));
  }

  public Trees trees() {
    return trees;
  }

  /** The tree of a class with the path to it; null for a class that comes from a class file. */
  public @Nullable TreePath pathOf(TypeElement type) {
    return trees.getPath(type);
  }

  @Nullable Path fileOf(TypeElement type) {
    TreePath path = pathOf(type);
    return path == null
        ? null
        : ProjectFiles.toPath(path.getCompilationUnit().getSourceFile().toUri());
  }

  /** Whether a field is declared with a value in a source file. */
  boolean hasInitializer(Element field) {
    return trees.getTree(field) instanceof VariableTree tree && tree.getInitializer() != null;
  }

  /**
   * Whether Lombok made the method: it puts every node of one on the annotation that asked for it.
   */
  boolean isInjected(ExecutableElement method, TypeElement type) {
    TreePath owner = pathOf(type);
    MethodTree tree = trees.getTree(method);
    if (owner == null || tree == null || tree.getBody() == null) {
      return false;
    }
    SourcePositions positions = trees.getSourcePositions();
    return positions.getStartPosition(owner.getCompilationUnit(), tree.getBody())
        <= positions.getStartPosition(owner.getCompilationUnit(), tree);
  }

  /** The annotations in the source of a class whose types the compiler did not find, if any. */
  @Nullable UnresolvedAnnotations unresolvedAnnotations(TypeElement type, Classes classes) {
    ClassTree tree = trees.getTree(type);
    return tree == null ? null : UnresolvedAnnotations.of(type, tree, trees, classes);
  }
}
