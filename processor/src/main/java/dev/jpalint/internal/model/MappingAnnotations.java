package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * Picks out the JPA annotations that map attributes, and tells what follows when they are
 * misplaced.
 */
public final class MappingAnnotations {

  private MappingAnnotations() {}

  /** The JPA annotations in the member's source that say how an attribute is stored. */
  public static List<Annotation> on(Member member) {
    List<Annotation> mappings = new ArrayList<>();
    for (Annotation annotation : member.annotations()) {
      if (annotation.type().library() == Library.JPA
          && !annotation.isFromXml()
          && mapsAttribute(annotation)) {
        mappings.add(annotation);
      }
    }
    return mappings;
  }

  private static boolean mapsAttribute(Annotation annotation) {
    String name = annotation.type().simpleName();
    return annotation.type().packageName().endsWith(".persistence")
        && !name.endsWith("Result")
        && !name.startsWith("Pre")
        && !name.startsWith("Post")
        && !name.startsWith("Persistence")
        && !name.endsWith("Generator")
        && !annotation.is(Jpa.TRANSIENT)
        && !annotation.is(Jpa.ACCESS)
        && !annotation.is(Jpa.ENUMERATED_VALUE);
  }

  /** Whether the type is, or is a mapped superclass of, an entity that is known to have no id. */
  public static boolean leavesEntityWithoutId(ManagedType type) {
    for (Entity entity : candidatesFor(type)) {
      if (entity.isComplete()
          && entity.id().attributes().isEmpty()
          && entity.mappedClasses().contains(type.javaClass())) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether an annotation on this member makes EclipseLink choose the wrong access type.
   * EclipseLink infers the access type from all the annotations of one class, preferring fields,
   * and then misses an id that is on the other kind of member.
   */
  public static boolean misleadsEclipseLink(ManagedType type, Member member) {
    if (type.has(Jpa.ACCESS)
        || (member instanceof Method && isAnnotated(type.javaClass().fields()))) {
      return false;
    }
    for (Entity entity : candidatesFor(type)) {
      if (entity.isRoot() && classThatDecidesAccess(entity) == type.javaClass()) {
        return true;
      }
    }
    return false;
  }

  /**
   * The class from which EclipseLink infers the access type: the nearest mapped superclass without
   * {@code @Access} if it has JPA annotations on its members, and otherwise the root entity.
   */
  private static JavaClass classThatDecidesAccess(Entity root) {
    List<JavaClass> mappedClasses = root.mappedClasses();
    for (int i = mappedClasses.size() - 2; i >= 0; i--) {
      JavaClass superclass = mappedClasses.get(i);
      if (!superclass.has(Jpa.ACCESS)) {
        return isAnnotated(superclass.annotatedMembers()) ? superclass : root.javaClass();
      }
    }
    return root.javaClass();
  }

  private static boolean isAnnotated(List<? extends Member> members) {
    for (Member member : members) {
      if (member.annotations().hasAny(Library.JPA)) {
        return true;
      }
    }
    return false;
  }

  /** The entities whose {@link Entity#mappedClasses()} may include the type. */
  private static List<Entity> candidatesFor(ManagedType type) {
    return type instanceof Entity entity ? List.of(entity) : type.model().entities();
  }
}
