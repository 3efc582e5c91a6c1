package dev.jpalint.internal.read;

import dev.jpalint.internal.model.code.JavaClass;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Selects the classes that have mapping annotations, without reading the other classes into the
 * model.
 */
final class MappedClasses {
  private MappedClasses() {}

  /**
   * The given class and its nested classes, as far as they have a mapping annotation.
   *
   * @param byMembers whether an annotation on a field or method counts too
   */
  static List<JavaClass> within(TypeElement type, Classes classes, boolean byMembers) {
    List<JavaClass> found = new ArrayList<>();
    collect(type, classes, byMembers, found);
    return found;
  }

  private static void collect(
      TypeElement type, Classes classes, boolean byMembers, List<JavaClass> found) {
    int indexBeforeNested = found.size();
    boolean mapped = classes.annotations().isMapped(type);
    for (Element element : classes.membersOf(type)) {
      if (element instanceof TypeElement nested) {
        collect(nested, classes, byMembers, found);
      } else if (byMembers && !mapped) {
        mapped = classes.annotations().isMapped(element);
      }
    }
    if (mapped) {
      found.add(indexBeforeNested, classes.of(type));
    }
  }
}
