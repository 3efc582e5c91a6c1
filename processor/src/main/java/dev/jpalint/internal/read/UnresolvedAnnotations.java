package dev.jpalint.internal.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Recovers from the source the annotations whose types are not on the class path. javac drops them
 * from its elements, so that an attribute under {@code @Type} would look like a plain one.
 */
final class UnresolvedAnnotations {
  private final Trees trees;
  private final Classes classes;
  private final TreePath path;
  private final Map<Element, List<Annotation>> byElement = new HashMap<>();
  private boolean legible = true;

  private UnresolvedAnnotations(Trees trees, Classes classes, TreePath path) {
    this.trees = trees;
    this.classes = classes;
    this.path = path;
  }

  /** Those on a class and its members; null if all resolve. */
  static @Nullable UnresolvedAnnotations of(
      TypeElement type, ClassTree tree, Trees trees, Classes classes) {
    UnresolvedAnnotations found = new UnresolvedAnnotations(trees, classes, trees.getPath(type));
    found.scan(tree, tree.getModifiers());
    for (Tree member : tree.getMembers()) {
      if (member instanceof VariableTree field) {
        found.scan(field, field.getModifiers());
      } else if (member instanceof MethodTree method) {
        found.scan(method, method.getModifiers());
      }
    }
    return found.legible && found.byElement.isEmpty() ? null : found;
  }

  List<Annotation> on(Element element) {
    return byElement.getOrDefault(element, List.of());
  }

  /** Whether the imports tell what each of them is. */
  boolean areLegible() {
    return legible;
  }

  private void scan(Tree declaration, ModifiersTree modifiers) {
    for (AnnotationTree written : modifiers.getAnnotations()) {
      TypeMirror type = trees.getTypeMirror(new TreePath(path, written.getAnnotationType()));
      if (type != null && type.getKind() == TypeKind.ERROR) {
        Element element = trees.getElement(new TreePath(path, declaration));
        Annotation annotation = annotation(written);
        if (element != null && annotation != null) {
          AnnotationReader.addUnwrapped(
              annotation, byElement.computeIfAbsent(element, e -> new ArrayList<>()));
        }
      }
    }
  }

  private @Nullable Annotation annotation(AnnotationTree written) {
    String name = qualify(written.getAnnotationType().toString(), true);
    if (name == null) {
      legible = false;
      return null;
    }
    Map<String, Object> values = new HashMap<>();
    for (ExpressionTree argument : written.getArguments()) {
      if (argument instanceof AssignmentTree assignment) {
        values.put(assignment.getVariable().toString(), value(assignment.getExpression()));
      } else {
        values.put("value", value(argument));
      }
    }
    return new Annotation(Libraries.annotationType(name, null), values, false);
  }

  private Object value(ExpressionTree expression) {
    Object value = null;
    if (expression instanceof LiteralTree literal) {
      value = literal.getValue();
    } else if (expression instanceof AnnotationTree nested) {
      value = annotation(nested);
    } else if (expression instanceof NewArrayTree array && array.getInitializers() != null) {
      value = array.getInitializers().stream().map(this::value).toList();
    } else if (expression instanceof MemberSelectTree select) {
      String member = select.getIdentifier().toString();
      String owner = select.getExpression().toString();
      value =
          member.equals("class") ? classLiteral(owner) : constant(qualify(owner, false), member);
    } else if (expression instanceof IdentifierTree identifier) {
      String name = identifier.getName().toString();
      String imported = qualify(name, false);
      int dot = imported == null ? -1 : imported.lastIndexOf('.');
      value = imported == null || dot < 0 ? null : constant(imported.substring(0, dot), name);
    }
    return value == null ? Annotation.UNRESOLVED : value;
  }

  private JavaType classLiteral(String written) {
    String name = qualify(written, false);
    JavaClass javaClass = name == null ? null : classes.find(name);
    return javaClass == null ? JavaType.unresolved(written) : JavaType.of(javaClass);
  }

  /** A constant of a class in view by its value, and one of a known library's enums by its name. */
  private @Nullable Object constant(@Nullable String owner, String name) {
    JavaClass javaClass = owner == null ? null : classes.find(owner);
    if (javaClass == null) {
      return owner != null && Libraries.of(owner) != Library.OTHER ? name : null;
    }
    Field field = javaClass.field(name);
    return javaClass.constants().contains(name) ? name : field == null ? null : field.constant();
  }

  /** The qualified name that the imports give a written one; null if they leave it open. */
  private @Nullable String qualify(String written, boolean isAnnotation) {
    if (Character.isLowerCase(written.charAt(0)) && written.contains(".")) {
      return written;
    }
    int dot = written.indexOf('.');
    String first = dot < 0 ? written : written.substring(0, dot);
    CompilationUnitTree unit = path.getCompilationUnit();
    List<String> wildcards = new ArrayList<>();
    wildcards.add(unit.getPackageName() == null ? "" : unit.getPackageName() + ".");
    for (ImportTree anImport : unit.getImports()) {
      String name = anImport.getQualifiedIdentifier().toString();
      if (name.endsWith("." + first)) {
        return name + written.substring(first.length());
      } else if (name.endsWith(".*")) {
        wildcards.add(name.substring(0, name.length() - 1));
      }
    }
    String foreign = null;
    for (String prefix : wildcards.subList(isAnnotation ? 1 : 0, wildcards.size())) {
      if (classes.find(prefix + written) != null || Libraries.declares(prefix, first)) {
        return prefix + written;
      }
      boolean absent = !classes.hasPackage(prefix.substring(0, Math.max(0, prefix.length() - 1)));
      foreign =
          absent && (foreign == null || Libraries.of(foreign) != Library.OTHER) ? prefix : foreign;
    }
    return foreign == null || !isAnnotation ? null : foreign + written;
  }
}
