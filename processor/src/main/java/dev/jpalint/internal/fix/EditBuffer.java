package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Imports.Import;
import dev.jpalint.internal.model.code.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The text of a source file while one change is being made to it. The text is tokenized again after
 * each edit, so offsets always refer to the current text.
 */
final class EditBuffer {
  private final Declaration target;
  private final Imports originalImports;
  private final Set<String> requestedImports = new TreeSet<>();
  private Tokens tokens;

  EditBuffer(String text, Declaration target) {
    this.target = target;
    this.tokens = new Tokens(text);
    this.originalImports = new Imports(tokens);
  }

  Declaration target() {
    return target;
  }

  Tokens tokens() {
    return tokens;
  }

  String text() {
    return tokens.source();
  }

  Imports imports() {
    return new Imports(tokens);
  }

  boolean containsTarget() {
    return SourceDeclaration.find(tokens, target) != null;
  }

  SourceDeclaration declaration() {
    return Objects.requireNonNull(SourceDeclaration.find(tokens, target));
  }

  void apply(Edit edit) {
    apply(List.of(edit));
  }

  /** Applies edits that do not overlap, given in the order of the text. */
  void apply(List<Edit> edits) {
    String text = text();
    for (int i = edits.size() - 1; i >= 0; i--) {
      text = edits.get(i).applyTo(text);
    }
    tokens = new Tokens(text);
  }

  /**
   * Requests an import. Only {@link #finish} adds it, because adding it at once would shift the
   * offsets that the caller is working with.
   */
  void requestImport(String qualifiedName) {
    requestedImports.add(qualifiedName);
  }

  boolean isImportRequested(String qualifiedName) {
    return requestedImports.contains(qualifiedName);
  }

  /** Gives each field of {@code int a, b;} its own declaration, so that one can change alone. */
  void separateFields() {
    SourceDeclaration declaration = declaration();
    if (declaration.names().size() == 1) {
      return;
    }
    int start = tokens.start(declaration.first());
    String modifiersAndType = text().substring(start, tokens.end(declaration.name() - 1)) + " ";
    List<Edit> edits = new ArrayList<>();
    for (int name : declaration.names().subList(1, declaration.names().size())) {
      String comments = text().substring(tokens.end(name - 1), tokens.start(name)).stripTrailing();
      String separator = Lines.newLineAt(text(), start);
      edits.add(
          new Edit(
              tokens.start(name - 1),
              tokens.start(name),
              ";" + comments + separator + modifiersAndType));
    }
    apply(edits);
  }

  /**
   * Adds the requested imports, removes those that the change left unused, and returns the text.
   */
  String finish() {
    for (String name : requestedImports) {
      apply(imports().add(name));
    }
    Set<String> removedNames = originalImports.namesInUse();
    removedNames.removeAll(imports().namesInUse());
    for (String name : removedNames) {
      Import unused = imports().named(name);
      if (unused != null && !imports().isLinked(name)) {
        apply(tokens.delete(unused.range()));
      }
    }
    return text();
  }
}
