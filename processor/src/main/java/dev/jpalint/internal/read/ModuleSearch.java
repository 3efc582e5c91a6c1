package dev.jpalint.internal.read;

import dev.jpalint.internal.model.Converters;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Surroundings;
import dev.jpalint.internal.model.code.JavaClass;
import java.io.IOException;
import java.io.UncheckedIOException;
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
  private final XmlMappedClasses xmlMapped;
  private @Nullable Model widened;

  ModuleSearch(Classes classes, List<JavaClass> mapped, Converters converters) {
    this.classes = classes;
    this.mapped = mapped;
    this.converters = converters;
    this.xmlMapped = new XmlMappedClasses(classes.compilation().files());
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
    for (TypeElement root : classes.compilation().roots()) {
      if (mentions(root, text)) {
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

  private static boolean mentions(TypeElement type, String text) {
    List<TypeMirror> named = new ArrayList<>(type.getInterfaces());
    named.add(type.getSuperclass());
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof ExecutableElement method) {
        named.add(method.getReturnType());
      } else if (member instanceof TypeElement nested && mentions(nested, text)) {
        return true;
      }
    }
    for (TypeMirror mirror : named) {
      if (mirror instanceof DeclaredType declared
          && declared.asElement().getSimpleName().toString().contains(text)) {
        return true;
      }
    }
    return false;
  }

  private List<String> builtEarlier(String text) {
    Path classOutput = classes.compilation().files().classOutput();
    if (classOutput == null) {
      return List.of();
    }
    Set<String> compiled = new HashSet<>();
    for (TypeElement root : classes.compilation().roots()) {
      compiled.add(root.getQualifiedName().toString());
    }
    try {
      return new ClassContainer(classOutput)
          .classesMentioning(text, name -> !compiled.contains(name));
    } catch (IOException | UncheckedIOException unreadable) {
      // The compiler reports an output folder that it cannot read.
      return List.of();
    }
  }
}
