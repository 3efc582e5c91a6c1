package dev.jpalint.internal.fix;

import dev.jpalint.internal.fix.Tokens.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Adds and removes the annotations of one declaration, and their elements. */
final class AnnotationEditor {
  private static final String VALUE = "value";

  private final Draft draft;
  private final Code code;

  AnnotationEditor(Draft draft, Code code) {
    this.draft = draft;
    this.code = code;
  }

  /** Adds an annotation after the others: on a line of its own, unless they share theirs. */
  void add(String packageName, String simpleName, Map<String, Object> values) {
    String annotation = code.annotation(packageName, simpleName, values);
    int offset = draft.tokens().start(draft.written().afterAnnotations());
    String unresolved =
        Lines.startsLine(draft.text(), offset) ? Lines.newLineAt(draft.text(), offset) : " ";
    draft.apply(Edit.insert(offset, annotation + unresolved));
  }

  void addOnce(String packageName, String simpleName) {
    if (find(packageName, simpleName).isEmpty()) {
      add(packageName, simpleName, Map.of());
    }
  }

  /** Removes the annotations of a type with their container, and tells whether there were any. */
  boolean remove(String packageName, String simpleName) {
    List<Range> found = find(packageName, simpleName, simpleName + "s", simpleName + ".List");
    for (int i = found.size() - 1; i >= 0; i--) {
      draft.apply(draft.tokens().delete(found.get(i)));
    }
    return !found.isEmpty();
  }

  /** Sets an element on each annotation of a type, or adds one. A name suits one of them only. */
  boolean setElement(String packageName, String simpleName, String element, Object value) {
    List<Range> found = findRepeated(packageName, simpleName);
    if (found.isEmpty()) {
      add(packageName, simpleName, Map.of(element, value));
    }
    for (int i = found.size() - 1; i >= 0; i--) {
      draft.apply(set(found.get(i), element, code.value(packageName, value)));
    }
    return found.size() < 2 || !(value instanceof String);
  }

  private List<Edit> set(Range annotation, String element, String value) {
    Tokens tokens = draft.tokens();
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
    String equals = draft.text().startsWith("=", tokens.end(last.first())) ? "=" : " = ";
    String unresolved =
        Lines.startsLine(draft.text(), start) ? Lines.newLineAt(draft.text(), start) : " ";
    return List.of(
        Edit.insert(start, isNamed(last) ? "" : VALUE + equals),
        Edit.insert(tokens.end(last.last()), "," + unresolved + element + equals + value));
  }

  /** Removes an element from each annotation of a type, and tells whether one had it. */
  boolean removeElement(String packageName, String simpleName, String element) {
    String before = draft.text();
    List<Range> found = findRepeated(packageName, simpleName);
    for (int i = found.size() - 1; i >= 0; i--) {
      List<Range> arguments = argumentsOf(found.get(i));
      int place = arguments.stream().map(this::elementOf).toList().indexOf(element);
      if (place >= 0) {
        removeArgument(arguments, place);
      }
    }
    return !draft.text().equals(before);
  }

  /** Takes an argument out with its comma or its parentheses, and leaves comments standing. */
  private void removeArgument(List<Range> arguments, int place) {
    Tokens tokens = draft.tokens();
    Range argument = arguments.get(place);
    if (arguments.size() == 1) {
      draft.apply(new Edit(tokens.end(argument.first() - 2), tokens.end(argument.last() + 1), ""));
    } else if (place < arguments.size() - 1) {
      draft.apply(tokens.delete(new Range(argument.first(), argument.last() + 1)));
    } else {
      int comma = argument.first() - 1;
      if (draft.text().substring(tokens.end(comma), tokens.start(comma + 1)).isBlank()) {
        draft.apply(tokens.replace(new Range(comma, argument.last()), ""));
      } else {
        draft.apply(List.of(tokens.replace(new Range(comma, comma), ""), tokens.delete(argument)));
      }
    }
  }

  /** The annotations whose type has one of the names, in the package as far as imports tell. */
  List<Range> find(String packageName, String... simpleNames) {
    List<Range> found = new ArrayList<>();
    for (Range annotation : draft.written().annotations()) {
      Tokens tokens = draft.tokens();
      String name = draft.imports().qualify(tokens.join(tokens.name(annotation.first() + 1)));
      for (String simpleName : simpleNames) {
        if (name.equals(simpleName) || name.equals(packageName + "." + simpleName)) {
          found.add(annotation);
        }
      }
    }
    return found;
  }

  /** The annotations of a type, also those inside its container. */
  private List<Range> findRepeated(String packageName, String simpleName) {
    List<Range> found = find(packageName, simpleName);
    Tokens tokens = draft.tokens();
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
    int open = draft.tokens().name(annotation.first() + 1).last() + 1;
    return open > annotation.last() ? List.of() : draft.tokens().items(open);
  }

  private boolean isNamed(Range argument) {
    return draft.tokens().is(argument.first() + 1, "=")
        && !draft.tokens().is(argument.first() + 2, "=");
  }

  private String elementOf(Range argument) {
    return isNamed(argument) ? draft.tokens().at(argument.first()) : VALUE;
  }
}
