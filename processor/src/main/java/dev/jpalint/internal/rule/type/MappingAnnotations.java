package dev.jpalint.internal.rule.type;

import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.ManagedType;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.rule.Harm;
import java.util.ArrayList;
import java.util.List;

/** Sorts the specification's annotations on a member by what they are for. */
final class MappingAnnotations {
  static final Harm NO_ID = Harm.onAll("finds no id, and " + Harm.NO_START);

  static final List<Jpa> CALLBACKS =
      List.of(
          Jpa.PRE_PERSIST,
          Jpa.POST_PERSIST,
          Jpa.PRE_UPDATE,
          Jpa.POST_UPDATE,
          Jpa.PRE_REMOVE,
          Jpa.POST_REMOVE,
          Jpa.POST_LOAD);

  private MappingAnnotations() {}

  /** Those written on the member that say how an attribute is stored. */
  static List<Annotation> on(Member member) {
    if (!member.annotations().hasAny(Library.JPA)) {
      return List.of();
    }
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

  static boolean marksId(Member member) {
    return member.has(Jpa.ID) || member.has(Jpa.EMBEDDED_ID);
  }

  /** Whether the type is, or is a mapped superclass of, an entity that is known to have no id. */
  static boolean leavesEntityWithoutId(ManagedType type) {
    for (Entity entity : type instanceof Entity own ? List.of(own) : type.model().entities()) {
      if (entity.isComplete()
          && entity.id().attributes().isEmpty()
          && entity.layers().contains(type.javaClass())) {
        return true;
      }
    }
    return false;
  }
}
