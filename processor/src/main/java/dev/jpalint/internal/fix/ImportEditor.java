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

/** Replaces an annotation with the one of the same name from another package. */
final class ImportEditor {
  private static final List<String> NAMESPACES =
      List.of("jakarta.persistence", "javax.persistence");

  private final EditBuffer buffer;
  private final CodeWriter codeWriter;

  ImportEditor(EditBuffer buffer, CodeWriter codeWriter) {
    this.buffer = buffer;
    this.codeWriter = codeWriter;
  }

  /**
   * The JPA package, {@code jakarta} or {@code javax}, that the target class uses. It checks the
   * current text, because an earlier fix may have moved the file to the other one.
   */
  static String namespaceOf(EditBuffer buffer) {
    JavaClass owner = buffer.target().owner();
    List<Declaration> nearestFirst = new ArrayList<>(List.of(owner, buffer.target()));
    nearestFirst.addAll(owner.members());
    for (Declaration declaration : nearestFirst) {
      for (Annotation annotation : declaration.annotations()) {
        String packageName = annotation.type().packageName();
        if (NAMESPACES.contains(packageName)
            && !occurrences(buffer.tokens(), packageName).isEmpty()) {
          return packageName;
        }
      }
    }
    return NAMESPACES.get(occurrences(buffer.tokens(), NAMESPACES.get(1)).isEmpty() ? 0 : 1);
  }

  private static List<Range> occurrences(Tokens tokens, String namespace) {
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
    AnnotationEditor annotations = new AnnotationEditor(buffer, codeWriter);
    String simpleName = type.simpleName();
    List<Range> found = annotations.find(type.packageName(), simpleName);
    if (found.isEmpty()) {
      return !annotations.find(toPackage, simpleName).isEmpty();
    }
    Range name = buffer.tokens().name(found.get(0).first() + 1);
    String qualifiedName = toPackage + "." + simpleName;
    if (name.first() == name.last() && canSwapImport(simpleName, qualifiedName)) {
      Import old = buffer.imports().named(simpleName);
      if (old != null) {
        buffer.apply(buffer.tokens().delete(old.range()));
      }
      buffer.requestImport(qualifiedName);
    } else {
      buffer.apply(buffer.tokens().replace(name, codeWriter.typeName(toPackage, simpleName)));
    }
    return true;
  }

  /**
   * Whether the import can be replaced without affecting other code. That is so if only this class
   * and its members use the simple name, and the file does not also use the new annotation by its
   * qualified name.
   */
  private boolean canSwapImport(String simpleName, String qualifiedName) {
    SourceDeclaration owner =
        Objects.requireNonNull(SourceDeclaration.find(buffer.tokens(), buffer.target().owner()));
    List<Integer> otherUses = buffer.imports().usesOf(simpleName);
    otherUses.removeIf(use -> use >= owner.first() && use < owner.name());
    for (SourceDeclaration member : owner.members()) {
      otherUses.removeIf(use -> use >= member.first() && use < member.name());
    }
    return otherUses.isEmpty() && !buffer.text().contains("@" + qualifiedName);
  }

  /**
   * Moves the whole file between {@code javax} and {@code jakarta}, because an annotation accepts
   * only the enums of its own namespace. Imports that become duplicates are removed.
   */
  private void moveNamespace(String from, String to) {
    Tokens tokens = buffer.tokens();
    buffer.apply(
        occurrences(tokens, from).stream().map(range -> tokens.replace(range, to)).toList());
    List<Import> imports = buffer.imports().all();
    List<String> names = imports.stream().map(Import::name).toList();
    for (int i = imports.size() - 1; i >= 0; i--) {
      if (names.get(i).startsWith(to) && names.indexOf(names.get(i)) < i) {
        buffer.apply(buffer.tokens().delete(imports.get(i).range()));
      }
    }
  }
}
