package dev.jpalint.internal.fix;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Library;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a class a protected no-arg constructor, and keeps those that Lombok generates. */
final class ConstructorEditor {
  private static final String LOMBOK = "lombok";
  private static final String NO_ARGS = "NoArgsConstructor";
  private static final String ALL_ARGS = "AllArgsConstructor";
  private static final String REQUIRED_ARGS = "RequiredArgsConstructor";

  private final Draft draft;
  private final Code code;
  private final JavaClass owner;
  private final AnnotationEditor annotations;

  ConstructorEditor(Draft draft, Code code) {
    this.draft = draft;
    this.code = code;
    this.owner = draft.target().owner();
    this.annotations = new AnnotationEditor(draft, code);
  }

  void add() {
    if (!owner.annotations().hasAny(Library.LOMBOK)) {
      draft.apply(declaration());
      return;
    }
    annotations.setElement(LOMBOK, NO_ARGS, "access", level("PROTECTED"));
    if (draft.written().methods(owner.name()).stream().allMatch(this::isTolerated)
        && lombok(ALL_ARGS) == null
        && lombok(REQUIRED_ARGS) == null
        && lombok("SuperBuilder") == null) {
      keepImpliedConstructor();
    }
  }

  private boolean isTolerated(SourceDeclaration constructor) {
    return constructor.annotations().stream()
        .anyMatch(annotation -> draft.tokens().is(annotation.last(), "Tolerate"));
  }

  /** Spells out the constructor that Lombok implies only while the class asks for no other. */
  private void keepImpliedConstructor() {
    Annotation value = lombok("Value");
    Annotation implying = value == null ? lombok("Data") : value;
    if (lombok("Builder") != null) {
      annotations.add(LOMBOK, ALL_ARGS, Map.of("access", level("PACKAGE")));
    } else if (implying != null) {
      String factory = implying.text("staticConstructor");
      annotations.add(
          LOMBOK,
          value == null ? REQUIRED_ARGS : ALL_ARGS,
          factory == null ? Map.of() : Map.of("staticName", factory));
    }
  }

  private @Nullable Annotation lombok(String simpleName) {
    return owner.annotations().get(Library.LOMBOK.annotation(simpleName));
  }

  private static Change.Constant level(String name) {
    return new Change.Constant("AccessLevel", name);
  }

  /** Puts the constructor before the first other one, above the comments on that. */
  private Edit declaration() {
    Tokens tokens = draft.tokens();
    String text = draft.text();
    SourceDeclaration type = draft.written();
    List<SourceDeclaration> others = type.methods(owner.name());
    int next = others.isEmpty() ? type.last() : others.get(0).first();
    int previousEnd = tokens.end(next - 1);
    String rest = text.substring(previousEnd, Lines.end(text, previousEnd)).strip();
    List<String> lines = code.constructor(owner);
    if (!rest.isEmpty() && !rest.startsWith("//")) {
      return Edit.insert(previousEnd, " " + String.join("", lines));
    }
    String lineBreak = Lines.breakAt(text, previousEnd);
    String newLine = Lines.newLineAt(text, tokens.start(next));
    String constructor = newLine + String.join(newLine, lines);
    return Edit.insert(
        Lines.end(text, previousEnd),
        next - 1 == type.body() ? constructor + lineBreak : lineBreak + constructor);
  }
}
