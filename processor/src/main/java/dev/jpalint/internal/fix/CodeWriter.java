package dev.jpalint.internal.fix;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.fix.Imports.Import;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/**
 * Generates the Java code that a fix inserts, spelling each type so that it resolves correctly in
 * the file being edited.
 */
final class CodeWriter {
  /**
   * Packages that reuse simple names from JPA. They are listed here because they may be missing
   * from the class path, where they could not be looked up.
   */
  private static final Set<String> CLASHING_PACKAGES =
      Set.of(
          "org.hibernate.annotations.",
          "org.eclipse.persistence.annotations.",
          "org.springframework.data.annotation.");

  private final EditBuffer buffer;
  private final Elements elements;
  private final boolean mayImport;

  CodeWriter(EditBuffer buffer, Elements elements, boolean mayImport) {
    this.buffer = buffer;
    this.elements = elements;
    this.mayImport = mayImport;
  }

  String annotation(String packageName, String simpleName, Map<String, Object> values) {
    String[] names = simpleName.split("\\.", 2);
    ClassName type = type(packageName, names[0]);
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(names.length == 1 ? type : type.nestedClass(names[1]));
    values.forEach((element, value) -> annotation.addMember(element, block(packageName, value)));
    return escape(annotation.build().toString());
  }

  /**
   * The code for the value of an annotation element: a string, a boolean, a number, a constant of
   * an enum in the given package, or a list of these.
   */
  String value(String packageName, Object value) {
    return escape(block(packageName, value).toString());
  }

  String typeName(String packageName, String simpleName) {
    return type(packageName, simpleName).toString();
  }

  String newInstance(String genericClass) {
    return CodeBlock.of("new $T<>()", type(packageOf(genericClass), Names.simple(genericClass)))
        .toString();
  }

  static String packageOf(String topLevelClass) {
    return topLevelClass.substring(0, topLevelClass.lastIndexOf('.'));
  }

  /**
   * The lines of a protected no-arg constructor. It declares the same exceptions as the no-arg
   * constructor of the superclass.
   */
  List<String> constructor(JavaClass owner) {
    MethodSpec.Builder constructor =
        MethodSpec.constructorBuilder().addModifiers(Modifier.PROTECTED);
    JavaClass parent = owner.parent();
    Method inherited = parent == null ? null : parent.noArgConstructor();
    if (inherited != null && Compilation.elementOf(inherited) instanceof ExecutableElement called) {
      called.getThrownTypes().forEach(thrown -> constructor.addException(TypeName.get(thrown)));
    }
    TypeSpec type = TypeSpec.classBuilder(owner.name()).addMethod(constructor.build()).build();
    List<String> lines = escape(type.toString()).lines().map(String::strip).toList();
    return lines.subList(1, lines.size() - 1);
  }

  private CodeBlock block(String packageName, Object value) {
    if (value instanceof List<?> items) {
      CodeBlock joined =
          CodeBlock.join(items.stream().map(item -> block(packageName, item)).toList(), ", ");
      return items.size() == 1 ? joined : CodeBlock.of("{$L}", joined);
    }
    if (!(value instanceof Change.Constant constant)) {
      return CodeBlock.of(value instanceof String ? "$S" : "$L", value);
    }
    String owner = packageName + "." + constant.enumName();
    Imports imports = buffer.imports();
    boolean isImported =
        imports.has(owner + "." + constant.name())
            || (imports.has(owner + ".*") && imports.named(constant.name()) == null);
    return isImported && buffer.target().owner().field(constant.name()) == null
        ? CodeBlock.of("$L", constant.name())
        : CodeBlock.of("$T.$L", type(packageName, constant.enumName()), constant.name());
  }

  /**
   * The name to write for a type. This is the simple name, with an import requested if necessary,
   * unless that name could mean another type in this file.
   */
  private ClassName type(String packageName, String simpleName) {
    ClassName qualified = ClassName.get(packageName, simpleName);
    ClassName simple = ClassName.get("", simpleName);
    Imports imports = buffer.imports();
    Import existing = imports.named(simpleName);
    if (isMemberType(simpleName)) {
      return qualified;
    } else if (buffer.isImportRequested(qualified.canonicalName())) {
      return simple;
    } else if (existing != null) {
      return existing.name().equals(qualified.canonicalName()) ? simple : qualified;
    } else if (imports.has(packageName + ".*") && !mayBeAmbiguous(packageName, simpleName)) {
      return simple;
    } else if (!mayImport || !imports.usesOf(simpleName).isEmpty()) {
      return qualified;
    }
    buffer.requestImport(qualified.canonicalName());
    return simple;
  }

  private boolean isMemberType(String simpleName) {
    for (JavaClass level = buffer.target().owner(); level != null; level = level.enclosing()) {
      if (Compilation.elementOf(level) instanceof TypeElement type
          && ElementFilter.typesIn(elements.getAllMembers(type)).stream()
              .anyMatch(member -> member.getSimpleName().contentEquals(simpleName))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the file's own package or another wildcard import may offer the same name. */
  private boolean mayBeAmbiguous(String packageName, String simpleName) {
    String own = buffer.target().owner().packageName();
    List<String> prefixes = new ArrayList<>(List.of(own.isEmpty() ? "" : own + "."));
    for (Import other : buffer.imports().all()) {
      if (other.name().endsWith("*") && !other.name().equals(packageName + ".*")) {
        prefixes.add(other.name().replace("*", ""));
      }
    }
    return prefixes.stream()
        .anyMatch(
            prefix ->
                CLASHING_PACKAGES.contains(prefix)
                    || elements.getTypeElement(prefix + simpleName) != null);
  }

  /**
   * Writes a non-ASCII character as a Unicode escape unless the file already contains it, because
   * the encoding of the file may be unable to represent it.
   */
  private String escape(String code) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < code.length(); i++) {
      char c = code.charAt(i);
      boolean isSafe = c < 0x80 || (!Character.isSurrogate(c) && buffer.text().indexOf(c) >= 0);
      escaped.append(isSafe ? String.valueOf(c) : String.format("\\u%04x", (int) c));
    }
    return escaped.toString();
  }
}
