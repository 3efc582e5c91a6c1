package dev.jpalint.internal.fix;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.fix.Tokens.Range;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Declaration;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Makes one change to the text of a source file. */
final class Editor {
  private static final List<Modifier> VISIBILITIES =
      List.of(Modifier.PUBLIC, Modifier.PROTECTED, Modifier.PRIVATE);

  private final Draft draft;
  private final Code code;
  private final AnnotationEditor annotations;

  private Editor(Draft draft, Code code) {
    this.draft = draft;
    this.code = code;
    this.annotations = new AnnotationEditor(draft, code);
  }

  /** The changed text; null if the source does not show what the change is about. */
  static @Nullable String apply(Change change, String text, Elements elements, boolean mayImport) {
    Draft draft = new Draft(text, change.target());
    if (!draft.showsTarget()) {
      return null;
    }
    draft.separateFields();
    return new Editor(draft, new Code(draft, elements, mayImport)).apply(change)
        ? draft.finish()
        : null;
  }

  private boolean apply(Change change) {
    if (change instanceof Change.RemoveModifier remove) {
      return removeModifier(remove.modifier());
    } else if (change instanceof Change.AddModifier add) {
      addModifier(add.modifier());
      return true;
    } else if (change instanceof Change.Initialize initialize) {
      return initialize(initialize.collectionClass());
    } else if (change instanceof Change.AddLibraryAnnotation add) {
      annotations.addOnce(Code.packageOf(add.topLevelClass()), add.written());
      return true;
    } else if (change instanceof Change.AddConstructor) {
      new ConstructorEditor(draft, code).add();
      return true;
    }
    return !isMappedInXml(draft.target()) && applyToAnnotation(change);
  }

  /** Whether a mapping file may override or switch off the annotations of a declaration. */
  static boolean isMappedInXml(Declaration declaration) {
    return declaration.annotations().isFromXml() || declaration.owner().annotations().isFromXml();
  }

  private boolean applyToAnnotation(Change change) {
    if (change instanceof Change.AddAnnotation add) {
      annotations.addOnce(packageOf(add.annotation()), add.annotation().simpleName());
      return true;
    } else if (change instanceof Change.RemoveAnnotation remove) {
      return annotations.remove(packageOf(remove.annotation()), remove.annotation().simpleName());
    } else if (change instanceof Change.SetElement set) {
      return annotations.setElement(
          packageOf(set.annotation()), set.annotation().simpleName(), set.element(), set.value());
    } else if (change instanceof Change.RemoveElement remove) {
      return annotations.removeElement(
          packageOf(remove.annotation()), remove.annotation().simpleName(), remove.element());
    }
    Change.MoveAnnotation move = (Change.MoveAnnotation) change;
    return new ImportEditor(draft, code).move(move.annotation(), move.toPackage());
  }

  /** The package of the annotation that is there, or else that of the class's mapping. */
  private String packageOf(AnnotationName annotationName) {
    Annotation present = draft.target().annotations().get(annotationName);
    String packageName = present == null ? null : present.type().packageName();
    return packageName != null && draft.text().contains(packageName)
        ? packageName
        : ImportEditor.namespaceOf(draft);
  }

  /** Gives a field its first value, or another in place of {@code null}. */
  private boolean initialize(String collectionClass) {
    Tokens tokens = draft.tokens();
    SourceDeclaration field = draft.written();
    String value = tokens.join(new Range(field.name() + 1, field.last()));
    if (!value.equals(";") && !value.equals("=null;")) {
      return false;
    }
    int afterName = tokens.end(field.name());
    int semicolon = tokens.start(field.last());
    draft.apply(new Edit(afterName, semicolon, " = " + code.newInstance(collectionClass)));
    return true;
  }

  private boolean removeModifier(Modifier modifier) {
    Range written = draft.written().modifier(modifier);
    if (written != null) {
      draft.apply(draft.tokens().delete(written));
    }
    return written != null;
  }

  private void addModifier(Modifier modifier) {
    SourceDeclaration written = draft.written();
    Tokens tokens = draft.tokens();
    if (written.modifier(modifier) != null) {
      return;
    }
    for (Modifier visibility : VISIBILITIES) {
      Range present = written.modifier(visibility);
      if (present != null) {
        draft.apply(
            VISIBILITIES.contains(modifier)
                ? tokens.replace(present, modifier.toString())
                : Edit.insert(tokens.end(present.last()), " " + modifier));
        return;
      }
    }
    draft.apply(Edit.insert(tokens.start(written.afterAnnotations()), modifier + " "));
  }
}
