package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Imports.Import;
import dev.jpalint.internal.fix.Tokens.Range;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationType;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Makes an annotation come from another package. */
final class ImportEditor {
  private static final List<String> NAMESPACES =
      List.of("jakarta.persistence", "javax.persistence");

  private final Draft draft;
  private final Code code;

  ImportEditor(Draft draft, Code code) {
    this.draft = draft;
    this.code = code;
  }

  /** The package of the specification that a class is written for, as its file now stands. */
  static String namespaceOf(Draft draft) {
    JavaClass owner = draft.target().owner();
    List<Declaration> nearestFirst = new ArrayList<>(List.of(owner, draft.target()));
    nearestFirst.addAll(owner.members());
    for (Declaration declaration : nearestFirst) {
      for (Annotation annotation : declaration.annotations()) {
        String packageName = annotation.type().packageName();
        if (NAMESPACES.contains(packageName) && !mentions(draft.tokens(), packageName).isEmpty()) {
          return packageName;
        }
      }
    }
    return NAMESPACES.get(mentions(draft.tokens(), NAMESPACES.get(1)).isEmpty() ? 0 : 1);
  }

  private static List<Range> mentions(Tokens tokens, String namespace) {
    List<Range> found = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      Range range = new Range(i, i + 2);
      if (tokens.is(i + 2, "persistence") && tokens.join(range).equals(namespace)) {
        found.add(range);
      }
    }
    return found;
  }

  boolean move(AnnotationType type, String toPackage) {
    if (NAMESPACES.contains(type.packageName()) && NAMESPACES.contains(toPackage)) {
      moveNamespace(type.packageName(), toPackage);
      return true;
    }
    AnnotationEditor annotations = new AnnotationEditor(draft, code);
    String simpleName = type.simpleName();
    List<Range> found = annotations.find(type.packageName(), simpleName);
    if (found.isEmpty()) {
      return !annotations.find(toPackage, simpleName).isEmpty();
    }
    Range name = draft.tokens().name(found.get(0).first() + 1);
    String qualifiedName = toPackage + "." + simpleName;
    if (name.first() == name.last() && canSwapImport(simpleName, qualifiedName)) {
      Import old = draft.imports().of(simpleName);
      if (old != null) {
        draft.apply(draft.tokens().delete(old.range()));
      }
      draft.want(qualifiedName);
    } else {
      draft.apply(draft.tokens().replace(name, code.typeName(toPackage, simpleName)));
    }
    return true;
  }

  /** Whether only the members of this class use the name, and none means both annotations. */
  private boolean canSwapImport(String simpleName, String qualifiedName) {
    SourceDeclaration owner =
        Objects.requireNonNull(SourceDeclaration.find(draft.tokens(), draft.target().owner()));
    List<Integer> foreign = draft.imports().usesOf(simpleName);
    foreign.removeIf(use -> use >= owner.first() && use < owner.name());
    for (SourceDeclaration member : owner.members()) {
      foreign.removeIf(use -> use >= member.first() && use < member.name());
    }
    return foreign.isEmpty() && !draft.text().contains("@" + qualifiedName);
  }

  /** Moves the whole file, since an annotation takes only the enums of its own namespace. */
  private void moveNamespace(String from, String to) {
    Tokens tokens = draft.tokens();
    draft.apply(mentions(tokens, from).stream().map(range -> tokens.replace(range, to)).toList());
    List<Import> imports = draft.imports().all();
    List<String> names = imports.stream().map(Import::name).toList();
    for (int i = imports.size() - 1; i >= 0; i--) {
      if (names.get(i).startsWith(to) && names.indexOf(names.get(i)) < i) {
        draft.apply(draft.tokens().delete(imports.get(i).range()));
      }
    }
  }
}
