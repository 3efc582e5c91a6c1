package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Tokens.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Adds and removes the annotations of one declaration, and their elements. */
final class AnnotationEditor {
  private static final String VALUE = "value";

  private final EditBuffer buffer;
  private final CodeWriter codeWriter;

  AnnotationEditor(EditBuffer buffer, CodeWriter codeWriter) {
    this.buffer = buffer;
    this.codeWriter = codeWriter;
  }

  /**
   * Adds an annotation after the existing ones. It gets a line of its own if the rest of the
   * declaration starts a line.
   */
  void add(String packageName, String simpleName, Map<String, Object> values) {
    String annotation = codeWriter.annotation(packageName, simpleName, values);
    int offset = buffer.tokens().start(buffer.declaration().afterAnnotations());
    String separator =
        Lines.startsLine(buffer.text(), offset) ? Lines.newLineAt(buffer.text(), offset) : " ";
    buffer.apply(Edit.insert(offset, annotation + separator));
  }

  void addOnce(String packageName, String simpleName) {
    if (find(packageName, simpleName).isEmpty()) {
      add(packageName, simpleName, Map.of());
    }
  }

  /**
   * Removes every annotation of a type, and its container annotation if the type is repeatable.
   * Returns whether there was any.
   */
  boolean remove(String packageName, String simpleName) {
    List<Range> found = find(packageName, simpleName, simpleName + "s", simpleName + ".List");
    for (int i = found.size() - 1; i >= 0; i--) {
      buffer.apply(buffer.tokens().delete(found.get(i)));
    }
    return !found.isEmpty();
  }

  /**
   * Sets an element on each annotation of a type, and adds the annotation if there is none. Returns
   * false if a string would be set on several annotations, because a name is right for only one of
   * them.
   */
  boolean setElement(String packageName, String simpleName, String element, Object value) {
    List<Range> found = findRepeated(packageName, simpleName);
    if (found.isEmpty()) {
      add(packageName, simpleName, Map.of(element, value));
    }
    for (int i = found.size() - 1; i >= 0; i--) {
      buffer.apply(set(found.get(i), element, codeWriter.value(packageName, value)));
    }
    return found.size() < 2 || !(value instanceof String);
  }

  private List<Edit> set(Range annotation, String element, String value) {
    Tokens tokens = buffer.tokens();
    List<Range> arguments = argumentsOf(annotation);
    if (arguments.isEmpty()) {
      int afterName = tokens.end(tokens.name(annotation.first() + 1).last());
      String argument = element.equals(VALUE) ? value : element + " = " + value;
      return List.of(new Edit(afterName, tokens.end(annotation.last()), "(" + argument + ")"));
    }
    for (Range argument : arguments) {
      if (elementOf(argument).equals(element)) {
        int first = argument.first() + (isNamed(argument) ? 2 : 0);
        return List.of(tokens.replace(new Range(first, argument.last()), value));
      }
    }
    Range last = arguments.get(arguments.size() - 1);
    int start = tokens.start(last.first());
    String equals = buffer.text().startsWith("=", tokens.end(last.first())) ? "=" : " = ";
    String separator =
        Lines.startsLine(buffer.text(), start) ? Lines.newLineAt(buffer.text(), start) : " ";
    return List.of(
        Edit.insert(start, isNamed(last) ? "" : VALUE + equals),
        Edit.insert(tokens.end(last.last()), "," + separator + element + equals + value));
  }

  /** Removes an element from each annotation of a type, and tells whether one had it. */
  boolean removeElement(String packageName, String simpleName, String element) {
    String before = buffer.text();
    List<Range> found = findRepeated(packageName, simpleName);
    for (int i = found.size() - 1; i >= 0; i--) {
      List<Range> arguments = argumentsOf(found.get(i));
      int index = arguments.stream().map(this::elementOf).toList().indexOf(element);
      if (index >= 0) {
        removeArgument(arguments, index);
      }
    }
    return !buffer.text().equals(before);
  }

  /**
   * Removes an argument with its comma, or with the parentheses if it is the only one. Comments
   * beside it are kept.
   */
  private void removeArgument(List<Range> arguments, int index) {
    Tokens tokens = buffer.tokens();
    Range argument = arguments.get(index);
    if (arguments.size() == 1) {
      buffer.apply(new Edit(tokens.end(argument.first() - 2), tokens.end(argument.last() + 1), ""));
    } else if (index < arguments.size() - 1) {
      buffer.apply(tokens.delete(new Range(argument.first(), argument.last() + 1)));
    } else {
      int comma = argument.first() - 1;
      if (buffer.text().substring(tokens.end(comma), tokens.start(comma + 1)).isBlank()) {
        buffer.apply(tokens.replace(new Range(comma, argument.last()), ""));
      } else {
        buffer.apply(List.of(tokens.replace(new Range(comma, comma), ""), tokens.delete(argument)));
      }
    }
  }

  /**
   * Finds the annotations that have one of the simple names, except those that an import or a
   * qualifier puts in another package.
   */
  List<Range> find(String packageName, String... simpleNames) {
    List<Range> found = new ArrayList<>();
    for (Range annotation : buffer.declaration().annotations()) {
      Tokens tokens = buffer.tokens();
      String name = buffer.imports().qualify(tokens.join(tokens.name(annotation.first() + 1)));
      for (String simpleName : simpleNames) {
        if (name.equals(simpleName) || name.equals(packageName + "." + simpleName)) {
          found.add(annotation);
        }
      }
    }
    return found;
  }

  /** Finds the annotations of a type, including those inside its container annotation. */
  private List<Range> findRepeated(String packageName, String simpleName) {
    List<Range> found = find(packageName, simpleName);
    Tokens tokens = buffer.tokens();
    for (Range container : find(packageName, simpleName + "s")) {
      for (int i = container.first() + 1; i < container.last(); i++) {
        if (tokens.startsAnnotation(i) && tokens.is(tokens.name(i + 1).last(), simpleName)) {
          found.add(new Range(i, tokens.lastOf(i)));
        }
      }
    }
    found.sort(Comparator.comparingInt(Range::first));
    return found;
  }

  private List<Range> argumentsOf(Range annotation) {
    int open = buffer.tokens().name(annotation.first() + 1).last() + 1;
    return open > annotation.last() ? List.of() : buffer.tokens().items(open);
  }

  private boolean isNamed(Range argument) {
    return buffer.tokens().is(argument.first() + 1, "=")
        && !buffer.tokens().is(argument.first() + 2, "=");
  }

  private String elementOf(Range argument) {
    return isNamed(argument) ? buffer.tokens().at(argument.first()) : VALUE;
  }
}
