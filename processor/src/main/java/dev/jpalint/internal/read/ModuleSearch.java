package dev.jpalint.internal.read;

import dev.jpalint.internal.model.Converters;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Surroundings;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.read.xml.UnreadMappings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Searches the classes in the compile, and those that an earlier build left in its output. */
final class ModuleSearch implements Surroundings {
  private final Classes classes;
  private final List<JavaClass> mapped;
  private final Converters converters;
  private final UnreadMappings xmlMapped;
  private @Nullable Model widened;
  private @Nullable Set<Element> namedTypes;

  ModuleSearch(Classes classes, List<JavaClass> mapped, Converters converters) {
    this.classes = classes;
    this.mapped = mapped;
    this.converters = converters;
    this.xmlMapped = new UnreadMappings(classes.compilation().files());
  }

  @Override
  public Model widen(Model model) {
    if (widened == null) {
      List<JavaClass> all = new ArrayList<>(mapped);
      for (String name : builtEarlier("persistence/Entity;")) {
        JavaClass javaClass = classes.find(name);
        if (javaClass != null && model.type(javaClass) == null) {
          all.add(javaClass);
        }
      }
      for (JavaClass javaClass : classes.surveyedEntities()) {
        if (model.type(javaClass) == null) {
          all.add(javaClass);
        }
      }
      widened =
          all.size() == mapped.size() ? model : Model.resolve(all, model.project(), converters);
    }
    return widened;
  }

  @Override
  public boolean mentionsType(String text) {
    if (namedTypes == null) {
      namedTypes = new HashSet<>();
      for (TypeElement root : classes.compilation().roots()) {
        addNamedTypes(root, namedTypes);
      }
    }
    for (Element type : namedTypes) {
      if (type.getSimpleName().toString().contains(text)) {
        return true;
      }
    }
    return !builtEarlier(text).isEmpty()
        || !classes.compilation().survey().project().classesMentioning(text).isEmpty();
  }

  @Override
  public boolean mapsInXml(JavaClass javaClass) {
    return xmlMapped.contains(javaClass);
  }

  /** Adds what a class extends and implements and, unless it is mapped, what its methods return. */
  private void addNamedTypes(TypeElement type, Set<Element> named) {
    add(type.getSuperclass(), named);
    for (TypeMirror implemented : type.getInterfaces()) {
      add(implemented, named);
    }
    if (!classes.annotations().isMapped(type)) {
      for (Element member : classes.membersOf(type)) {
        if (member instanceof ExecutableElement method) {
          add(method.getReturnType(), named);
        } else if (member instanceof TypeElement nested) {
          addNamedTypes(nested, named);
        }
      }
    }
  }

  private static void add(TypeMirror type, Set<Element> named) {
    if (type instanceof DeclaredType declared) {
      named.add(declared.asElement());
    }
  }

  private List<String> builtEarlier(String text) {
    Path classOutput = classes.compilation().files().classOutput();
    return classOutput == null
        ? List.of()
        : classes.classFiles().classesMentioning(text, classOutput);
  }
}
