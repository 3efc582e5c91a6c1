package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Tokens.Range;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The position of a declaration in its source file, as token indexes.
 *
 * @param first its first annotation, modifier or type
 * @param names its name, or those of all the fields that it declares at once
 * @param last its semicolon or closing brace
 */
record SourceDeclaration(Tokens tokens, Form form, int first, List<Integer> names, int last) {
  enum Form {
    TYPE,
    FIELD,
    METHOD,
    INITIALIZER
  }

  private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum");

  /**
   * Finds a declaration in the source. Returns null if it is not there, as for a generated member.
   */
  static @Nullable SourceDeclaration find(Tokens tokens, Declaration declaration) {
    JavaClass outer =
        declaration instanceof JavaClass type ? type.enclosing() : declaration.owner();
    SourceDeclaration owner = outer == null ? null : find(tokens, outer);
    if (owner == null) {
      return outer == null
          ? named(between(tokens, 0, tokens.size()), Form.TYPE, declaration)
          : null;
    } else if (declaration instanceof JavaClass) {
      return named(owner.members(), Form.TYPE, declaration);
    }
    SourceDeclaration member =
        declaration instanceof Method method
            ? owner.method(method)
            : named(owner.members(), Form.FIELD, declaration);
    return member == null ? named(owner.components(), Form.FIELD, declaration) : member;
  }

  private static @Nullable SourceDeclaration named(
      List<SourceDeclaration> all, Form form, Declaration declaration) {
    for (SourceDeclaration candidate : all) {
      if (candidate.form == form && candidate.indexOf(declaration.name()) >= 0) {
        return candidate;
      }
    }
    return null;
  }

  /** The index of the token that declares a name, or -1 if this does not declare it. */
  int indexOf(String name) {
    return names.stream().filter(index -> tokens.is(index, name)).findFirst().orElse(-1);
  }

  int name() {
    return names.get(0);
  }

  /**
   * Finds a method or constructor of this type. Overloads with the same number of parameters are
   * told apart by the order in which they are declared.
   */
  private @Nullable SourceDeclaration method(Method method) {
    JavaClass owner = method.owner();
    int arity = method.parameters().size();
    int position =
        (method.isConstructor() ? owner.constructors() : owner.methods())
            .stream()
                .filter(other -> other.name().equals(method.name()))
                .filter(
                    other -> other.generatedFrom() == null && other.parameters().size() == arity)
                .toList()
                .indexOf(method);
    List<SourceDeclaration> overloads =
        methods(method.isConstructor() ? owner.name() : method.name()).stream()
            .filter(candidate -> tokens.items(candidate.name() + 1).size() == arity)
            .toList();
    return position >= 0 && position < overloads.size() ? overloads.get(position) : null;
  }

  /**
   * The methods of this type that have a name. The name of the type itself gives its constructors.
   */
  List<SourceDeclaration> methods(String name) {
    return members().stream()
        .filter(member -> member.form == Form.METHOD && member.indexOf(name) >= 0)
        .toList();
  }

  /** The opening brace of this type. */
  int body() {
    return tokens.find(name(), "{");
  }

  List<SourceDeclaration> members() {
    int afterConstants = tokens.is(name() - 1, "enum") ? tokens.find(body() + 1, ";}") : body();
    return between(tokens, afterConstants + 1, last);
  }

  private List<SourceDeclaration> components() {
    if (!tokens.is(name() - 1, "record")) {
      return List.of();
    }
    return tokens.items(tokens.find(name(), "(")).stream()
        .map(
            item ->
                new SourceDeclaration(
                    tokens, Form.FIELD, item.first(), List.of(item.last()), item.last()))
        .toList();
  }

  private static List<SourceDeclaration> between(Tokens tokens, int from, int to) {
    List<SourceDeclaration> found = new ArrayList<>();
    for (int first = from; first < to; first++) {
      if (!tokens.is(first, ";")) {
        SourceDeclaration declaration = startingAt(tokens, first);
        found.add(declaration);
        first = declaration.last;
      }
    }
    return found;
  }

  private static SourceDeclaration startingAt(Tokens tokens, int first) {
    int delimiter = tokens.find(first, "({=,;");
    for (int i = first; i < delimiter; i = tokens.lastOf(i) + 1) {
      boolean isRecord =
          tokens.is(i, "record") && tokens.isWord(i + 1) && tokens.is(delimiter, "(");
      if (isRecord || TYPE_KEYWORDS.contains(tokens.at(i))) {
        return new SourceDeclaration(
            tokens, Form.TYPE, first, List.of(i + 1), tokens.lastOf(tokens.find(i, "{")));
      }
    }
    if (tokens.is(delimiter, "(") || tokens.is(delimiter, "{")) {
      Form form = tokens.is(delimiter, "(") ? Form.METHOD : Form.INITIALIZER;
      return new SourceDeclaration(
          tokens, form, first, List.of(delimiter - 1), tokens.lastOf(tokens.find(delimiter, "{;")));
    }
    int name = delimiter - 1;
    while (tokens.is(name, "]")) {
      name -= 2;
    }
    List<Integer> names = new ArrayList<>(List.of(name));
    int end = tokens.find(delimiter, ",;");
    for (; tokens.is(end, ","); end = tokens.find(end + 1, ",;")) {
      names.add(end + 1);
    }
    return new SourceDeclaration(tokens, Form.FIELD, first, names, end);
  }

  /** All annotations before the name, including those between or after the modifiers. */
  List<Range> annotations() {
    List<Range> annotations = new ArrayList<>();
    for (int i = first; i < name(); i = tokens.lastOf(i) + 1) {
      if (tokens.startsAnnotation(i)) {
        annotations.add(new Range(i, tokens.lastOf(i)));
      }
    }
    return annotations;
  }

  /** The first token after the leading annotations. */
  int afterAnnotations() {
    int index = first;
    while (tokens.startsAnnotation(index)) {
      index = tokens.lastOf(index) + 1;
    }
    return index;
  }

  @Nullable Range modifier(Modifier modifier) {
    for (int i = first; i < name(); i = tokens.lastOf(i) + 1) {
      if (tokens.is(i, modifier.toString())) {
        return new Range(i, i);
      }
    }
    return null;
  }
}
