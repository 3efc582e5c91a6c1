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

  /** Returns the access type in the {@code @Access} of a declaration, or null if it has none. */
  static @Nullable Access explicitAccess(Declaration declaration) {
    String access = declaration.annotations().text(Jpa.ACCESS, "value");
    if (access == null) {
      return null;
    }
    return access.equals("PROPERTY") ? Access.PROPERTY : Access.FIELD;
  }

  /**
   * Returns the access type that the placement of the id sets for a hierarchy, or null if there is
   * no id. If both the field and the getter carry the id, {@link Trait#PREFERS_ID_ON_GETTER}
   * decides.
   */
  static @Nullable Access accessOfId(List<JavaClass> mappedClasses, Platform platform) {
    Access access = null;
    for (int i = mappedClasses.size() - 1; i >= 0 && access == null; i--) {
      for (Member member : mappedClasses.get(i).annotatedMembers()) {
        if (hasIdAnnotation(member)
            && (access == null || platform.anyHas(Trait.PREFERS_ID_ON_GETTER))) {
          Access explicit =
              member.annotations().isFromXml() ? explicitAccess(mappedClasses.get(i)) : null;
          Access byPlacement = member instanceof Field ? Access.FIELD : Access.PROPERTY;
          access = explicit != null ? explicit : byPlacement;
        }
      }
    }
    return access == null
        ? null
        : Objects.requireNonNullElse(inheritedAccess(mappedClasses, platform), access);
  }

  /**
   * Returns the {@code @Access} of the root or of one of its superclasses, if all providers apply
   * it to the whole hierarchy.
   */
  private static @Nullable Access inheritedAccess(
      List<JavaClass> mappedClasses, Platform platform) {
    Access access = null;
    if (platform.allHave(Trait.PASSES_ACCESS_ON_TO_SUBCLASSES)) {
      for (int i = mappedClasses.size() - 1; i >= 0 && access == null; i--) {
        access = explicitAccess(mappedClasses.get(i));
      }
    }
    return access;
  }

  private static boolean hasIdAnnotation(Member member) {
    return member.hasIdAnnotation() && (!(member instanceof Method method) || method.isGetter());
  }

  /**
   * Whether the placement of the id sets no default access type. That is so if the id or its class
   * has an {@code @Access}, unless all providers apply that to the whole hierarchy.
   */
  static boolean idSetsNoDefault(List<JavaClass> mappedClasses, Platform platform) {
    if (platform.allHave(Trait.PASSES_ACCESS_ON_TO_SUBCLASSES)) {
      return false;
    }
    for (JavaClass javaClass : mappedClasses) {
      for (Member member : javaClass.annotatedMembers()) {
        if (hasIdAnnotation(member)
            && (member.annotations().isFromXml()
                || !(javaClass.has(Jpa.ACCESS) || member.has(Jpa.ACCESS)))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Infers the access type from the placement of the mapping annotations. One annotated field is
   * enough for field access.
   */
  static Access accessOfAnnotations(List<JavaClass> mappedClasses, Access otherwise) {
    Access access = otherwise;
    for (JavaClass javaClass : mappedClasses) {
      for (Member member : javaClass.annotatedMembers()) {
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
   * Returns the persistent members of one class. A member whose {@code @Access} selects the other
   * access type comes last, so that it replaces the field or getter of the same name.
   */
  static List<Member> persistentMembers(JavaClass javaClass, Access access) {
    List<Member> members = new ArrayList<>();
    boolean byField = access == Access.FIELD;
    for (Member member : byField ? javaClass.fields() : javaClass.methods()) {
      if (canPersist(member)) {
        members.add(member);
      }
    }
    Access other = byField ? Access.PROPERTY : Access.FIELD;
    for (Member member : byField ? javaClass.annotatedMethods() : javaClass.fields()) {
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
      return method.isGetter() && !isSynthetic(method.propertyName());
    }
    return !member.is(Modifier.TRANSIENT) && !isSynthetic(member.name());
  }

  /** Whether a bytecode enhancer or another language's compiler added the member. */
  private static boolean isSynthetic(String name) {
    return name.startsWith("$") || name.startsWith("_persistence_") || name.startsWith("this$");
  }
}
