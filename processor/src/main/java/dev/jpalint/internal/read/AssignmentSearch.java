package dev.jpalint.internal.read;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreeScanner;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Searches the methods of a class for an assignment to a variable with a given name. */
final class AssignmentSearch extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final Name variable;
  private boolean found;

  private AssignmentSearch(Name variable) {
    this.variable = variable;
  }

  static boolean finds(TypeElement type, Name variable, SourceTrees trees) {
    AssignmentSearch search = new AssignmentSearch(variable);
    for (MethodTree method : trees.methodsOf(type)) {
      search.scan(method.getBody(), null);
    }
    return search.found;
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree assignment, @Nullable Void unused) {
    found |=
        assignment.getVariable() instanceof MemberSelectTree select
            ? select.getIdentifier().equals(variable)
            : assignment.getVariable() instanceof IdentifierTree name
                && name.getName().equals(variable);
    return scan(assignment.getExpression(), null);
  }
}
