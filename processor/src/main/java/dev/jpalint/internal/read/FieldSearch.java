package dev.jpalint.internal.read;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Name;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a method may use one of the given fields, directly or through other methods of the
 * same object. It compares names only, so it can report a use that is not there, but it is much
 * cheaper than reading the method bodies.
 */
final class FieldSearch extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final SourceTrees trees;
  private final ElementClass start;
  private final List<Name> fields;
  private final Name thisName;
  private final List<Name> called = new ArrayList<>();
  private boolean found;

  private FieldSearch(SourceTrees trees, ElementClass start, List<Name> fields, Name thisName) {
    this.trees = trees;
    this.start = start;
    this.fields = fields;
    this.thisName = thisName;
  }

  static boolean finds(
      ElementClass start,
      String method,
      List<String> fieldNames,
      SourceTrees trees,
      Classes classes) {
    List<Name> fields = new ArrayList<>();
    for (String name : fieldNames) {
      fields.add(classes.nameOf(name));
    }
    FieldSearch search = new FieldSearch(trees, start, fields, classes.nameOf("this"));
    search.called.add(classes.nameOf(method));
    // Scanning a method appends the methods that it calls to the list.
    for (int i = 0; i < search.called.size() && !search.found; i++) {
      search.scanMethods(search.called.get(i));
    }
    return search.found;
  }

  private void scanMethods(Name name) {
    for (ElementClass type = start; type != null; type = (ElementClass) type.parent()) {
      if (!type.isAllInSource()) {
        found |= !type.methodsNamed(name.toString()).isEmpty();
        continue;
      }
      for (MethodTree method : trees.methodsOf(type.element())) {
        if (method.getName().equals(name)) {
          found |= method.getBody() == null;
          scan(method.getBody(), null);
        }
      }
    }
  }

  private void call(Name method) {
    if (!called.contains(method)) {
      called.add(method);
    }
  }

  /**
   * A bare {@code this} counts as a use, since code that receives the object may read any field.
   */
  @Override
  public @Nullable Void visitIdentifier(IdentifierTree identifier, @Nullable Void unused) {
    found |= identifier.getName().equals(thisName) || fields.contains(identifier.getName());
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
    found |= fields.contains(select.getIdentifier());
    scanUnlessThis(select.getExpression());
    return null;
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree binary, @Nullable Void unused) {
    if (binary.getKind() != Tree.Kind.EQUAL_TO && binary.getKind() != Tree.Kind.NOT_EQUAL_TO) {
      return super.visitBinary(binary, null);
    }
    scanUnlessThis(binary.getLeftOperand());
    scanUnlessThis(binary.getRightOperand());
    return null;
  }

  private void scanUnlessThis(ExpressionTree tree) {
    if (!(tree instanceof IdentifierTree identifier && identifier.getName().equals(thisName))) {
      scan(tree, null);
    }
  }

  @Override
  public @Nullable Void visitMethodInvocation(
      MethodInvocationTree invocation, @Nullable Void unused) {
    if (invocation.getMethodSelect() instanceof MemberSelectTree select) {
      call(select.getIdentifier());
    } else if (invocation.getMethodSelect() instanceof IdentifierTree identifier) {
      call(identifier.getName());
    }
    return super.visitMethodInvocation(invocation, null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    call(reference.getName());
    return super.visitMemberReference(reference, null);
  }
}
