package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Imports.Import;
import dev.jpalint.internal.model.code.Declaration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The text of a file while one change is made to it. Each edit sees those before it. */
final class Draft {
  private final Declaration target;
  private final Imports before;
  private final Set<String> wanted = new TreeSet<>();
  private Tokens tokens;

  Draft(String text, Declaration target) {
    this.target = target;
    this.tokens = new Tokens(text);
    this.before = new Imports(tokens);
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

  boolean showsTarget() {
    return SourceDeclaration.find(tokens, target) != null;
  }

  SourceDeclaration written() {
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

  /** Asks for an import, which is added last so that offsets hold until then. */
  void want(String qualifiedName) {
    wanted.add(qualifiedName);
  }

  boolean wants(String qualifiedName) {
    return wanted.contains(qualifiedName);
  }

  /** Gives each field of {@code int a, b;} its own declaration, so that one can change alone. */
  void separateFields() {
    SourceDeclaration written = written();
    if (written.names().size() == 1) {
      return;
    }
    int start = tokens.start(written.first());
    String head = text().substring(start, tokens.end(written.name() - 1)) + " ";
    List<Edit> edits = new ArrayList<>();
    for (int name : written.names().subList(1, written.names().size())) {
      String comments = text().substring(tokens.end(name - 1), tokens.start(name)).stripTrailing();
      String unresolved = Lines.newLineAt(text(), start);
      edits.add(
          new Edit(tokens.start(name - 1), tokens.start(name), ";" + comments + unresolved + head));
    }
    apply(edits);
  }

  /** The text, with the imports that the change needs and without those that it made idle. */
  String finish() {
    for (String name : wanted) {
      apply(imports().add(name));
    }
    Set<String> gone = before.namesInUse();
    gone.removeAll(imports().namesInUse());
    for (String name : gone) {
      Import idle = imports().of(name);
      if (idle != null && !imports().isLinked(name)) {
        apply(tokens.delete(idle.range()));
      }
    }
    return text();
  }
}
