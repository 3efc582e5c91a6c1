package dev.jpalint.internal.read;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jpalint.internal.model.code.Body;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** The trees of one class's members. javac would search the whole class for each of them. */
final class ClassSource {
  private final Trees trees;
  private final TreePath path;
  private final Map<Element, Tree> members = new HashMap<>();
  private final List<BlockTree> initializers = new ArrayList<>(0);
  private @Nullable Map<String, String> staticImports;

  ClassSource(Trees trees, TreePath path) {
    this.trees = trees;
    this.path = path;
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      if (member instanceof VariableTree || member instanceof MethodTree) {
        members.put(trees.getElement(new TreePath(path, member)), member);
      } else if (member instanceof BlockTree block && !block.isStatic()) {
        initializers.add(block);
      }
    }
  }

  Field.Initializer initializerOf(Field field) {
    if (!(members.get(Compilation.elementOf(field)) instanceof VariableTree tree)) {
      return Field.Initializer.UNKNOWN;
    }
    ExpressionTree value = tree.getInitializer();
    if (value == null) {
      return Field.Initializer.NONE;
    }
    return value instanceof LiteralTree literal && isDefault(literal.getValue(), field.type())
        ? Field.Initializer.DEFAULT_VALUE
        : Field.Initializer.VALUE;
  }

  private static boolean isDefault(@Nullable Object value, JavaType type) {
    boolean isZero =
        value instanceof Number number
            ? number.doubleValue() == 0
            : Boolean.FALSE.equals(value) || Character.valueOf('\0').equals(value);
    return value == null || (isZero && type.isPrimitive());
  }

  @Nullable Body bodyOf(Method method) {
    MethodTree written = method.generatedFrom() == null ? treeWithBody(method) : null;
    if (method.isConstructor()) {
      return BodyReader.read(method.owner(), this, initializers, written);
    }
    return written == null ? null : BodyReader.read(method.owner(), this, List.of(), written);
  }

  private @Nullable MethodTree treeWithBody(Method method) {
    return members.get(Compilation.elementOf(method)) instanceof MethodTree tree
            && tree.getBody() != null
        ? tree
        : null;
  }

  /** Whether Lombok made the method: it puts all its nodes on the annotation that asked for it. */
  boolean isInjected(Method method) {
    MethodTree tree = treeWithBody(method);
    SourcePositions positions = trees.getSourcePositions();
    return tree != null
        && positions.getStartPosition(path.getCompilationUnit(), tree.getBody())
            <= positions.getStartPosition(path.getCompilationUnit(), tree);
  }

  /** The simple name of the class from which the file imports a static member by name. */
  @Nullable String staticImport(String member) {
    if (staticImports == null) {
      staticImports = new HashMap<>();
      for (ImportTree anImport : path.getCompilationUnit().getImports()) {
        if (anImport.isStatic()
            && anImport.getQualifiedIdentifier() instanceof MemberSelectTree name) {
          staticImports.put(
              name.getIdentifier().toString(), ExpressionReader.simpleName(name.getExpression()));
        }
      }
    }
    return staticImports.get(member);
  }
}
