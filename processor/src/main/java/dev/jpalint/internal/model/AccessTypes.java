package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Decides whether a provider reads the fields or the getters of a class. */
final class AccessTypes {
  private AccessTypes() {}

  /** The access type that a declaration asks for. */
  static @Nullable Access explicitAccess(Declaration declaration) {
    String access = declaration.annotations().text(Jpa.ACCESS, "value");
    if (access == null) {
      return null;
    }
    return access.equals("PROPERTY") ? Access.PROPERTY : Access.FIELD;
  }

  /**
   * The access type that the place of the id sets for a hierarchy, if there is an id. Where field
   * and getter both carry it, Hibernate takes the getter and EclipseLink the field.
   */
  static @Nullable Access accessOfId(List<JavaClass> layers, Platform platform) {
    Access access = null;
    for (int i = layers.size() - 1; i >= 0 && access == null; i--) {
      for (Member member : layers.get(i).annotatedMembers()) {
        if (hasIdAnnotation(member)
            && (access == null || platform.anyHas(Trait.PREFERS_ID_ON_GETTER))) {
          Access explicit = member.annotations().isFromXml() ? explicitAccess(layers.get(i)) : null;
          access =
              explicit != null
                  ? explicit
                  : member instanceof Field ? Access.FIELD : Access.PROPERTY;
        }
      }
    }
    return access == null
        ? null
        : Objects.requireNonNullElse(inheritedAccess(layers, platform), access);
  }

  /**
   * Hibernate 5 and 6 pass the {@code @Access} of a root or its superclasses on to the hierarchy.
   */
  private static @Nullable Access inheritedAccess(List<JavaClass> layers, Platform platform) {
    Access access = null;
    if (platform.allHave(Trait.PASSES_ACCESS_ON_TO_SUBCLASSES)) {
      for (int i = layers.size() - 1; i >= 0 && access == null; i--) {
        access = explicitAccess(layers.get(i));
      }
    }
    return access;
  }

  private static boolean hasIdAnnotation(Member member) {
    return member.hasIdAnnotation() && (!(member instanceof Method method) || method.isGetter());
  }

  /**
   * Whether the id stands under an {@code @Access}. Hibernate 7 and EclipseLink then take no
   * default from its place.
   */
  static boolean idSetsNoDefault(List<JavaClass> layers, Platform platform) {
    if (platform.allHave(Trait.PASSES_ACCESS_ON_TO_SUBCLASSES)) {
      return false;
    }
    for (JavaClass layer : layers) {
      for (Member member : layer.annotatedMembers()) {
        if (hasIdAnnotation(member)
            && (member.annotations().isFromXml()
                || !(layer.has(Jpa.ACCESS) || member.has(Jpa.ACCESS)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The access type that the place of the mappings shows: fields, if any of them has one. */
  static Access accessOfAnnotations(List<JavaClass> layers, Access otherwise) {
    Access access = otherwise;
    for (JavaClass layer : layers) {
      for (Member member : layer.annotatedMembers()) {
        if (member.annotations().hasAny(Library.JPA)
            && !member.has(Jpa.ACCESS)
            && canPersist(member)) {
          if (member instanceof Field) {
            return Access.FIELD;
          }
          access = Access.PROPERTY;
        }
      }
    }
    return access;
  }

  /**
   * The persistent members of one class. One that asks for the other access type comes last, so
   * that it replaces its twin.
   */
  static List<Member> persistentMembers(JavaClass layer, Access access) {
    List<Member> members = new ArrayList<>();
    boolean byField = access == Access.FIELD;
    for (Member member : byField ? layer.fields() : layer.methods()) {
      if (canPersist(member)) {
        members.add(member);
      }
    }
    Access other = byField ? Access.PROPERTY : Access.FIELD;
    for (Member member : byField ? layer.annotatedMethods() : layer.fields()) {
      if (member.has(Jpa.ACCESS) && explicitAccess(member) == other && canPersist(member)) {
        members.add(member);
      }
    }
    return members;
  }

  private static boolean canPersist(Member member) {
    if (member.is(Modifier.STATIC) || member.has(Jpa.TRANSIENT) || member.has(Hibernate.PARENT)) {
      return false;
    }
    if (member instanceof Method method) {
      return method.isGetter() && !isWoven(method.propertyName());
    }
    return !member.is(Modifier.TRANSIENT) && !isWoven(member.name());
  }

  /** Whether a bytecode enhancer or another language's compiler added the member. */
  private static boolean isWoven(String name) {
    return name.startsWith("$") || name.startsWith("_persistence_") || name.startsWith("this$");
  }
}
