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

  private final EditBuffer buffer;
  private final CodeWriter codeWriter;
  private final JavaClass owner;
  private final AnnotationEditor annotations;

  ConstructorEditor(EditBuffer buffer, CodeWriter codeWriter) {
    this.buffer = buffer;
    this.codeWriter = codeWriter;
    this.owner = buffer.target().owner();
    this.annotations = new AnnotationEditor(buffer, codeWriter);
  }

  void add() {
    if (!owner.annotations().hasAny(Library.LOMBOK)) {
      buffer.apply(insertConstructor());
      return;
    }
    annotations.setElement(LOMBOK, NO_ARGS, "access", accessLevel("PROTECTED"));
    if (buffer.declaration().methods(owner.name()).stream().allMatch(this::isTolerated)
        && lombok(ALL_ARGS) == null
        && lombok(REQUIRED_ARGS) == null
        && lombok("SuperBuilder") == null) {
      keepImpliedConstructor();
    }
  }

  private boolean isTolerated(SourceDeclaration constructor) {
    return constructor.annotations().stream()
        .anyMatch(annotation -> buffer.tokens().is(annotation.last(), "Tolerate"));
  }

  /**
   * Lombok generates a constructor for {@code @Builder}, {@code @Data} and {@code @Value} only if
   * the class has no other. This asks for that constructor explicitly, so that adding the no-arg
   * one does not remove it.
   */
  private void keepImpliedConstructor() {
    Annotation value = lombok("Value");
    Annotation implying = value == null ? lombok("Data") : value;
    if (lombok("Builder") != null) {
      annotations.add(LOMBOK, ALL_ARGS, Map.of("access", accessLevel("PACKAGE")));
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

  private static Change.Constant accessLevel(String name) {
    return new Change.Constant("AccessLevel", name);
  }

  /**
   * Inserts the constructor above the first existing one and its comments, or at the end of the
   * class if there is none.
   */
  private Edit insertConstructor() {
    Tokens tokens = buffer.tokens();
    String text = buffer.text();
    SourceDeclaration type = buffer.declaration();
    List<SourceDeclaration> others = type.methods(owner.name());
    int next = others.isEmpty() ? type.last() : others.get(0).first();
    int previousEnd = tokens.end(next - 1);
    String rest = text.substring(previousEnd, Lines.end(text, previousEnd)).strip();
    List<String> lines = codeWriter.constructor(owner);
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
