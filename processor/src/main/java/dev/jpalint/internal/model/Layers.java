package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Which classes contribute attributes to a managed type, and through which members. */
final class Layers {
  private Layers() {}

  /**
   * The superclasses that a type takes attributes from, from the top down, and then the type. For
   * an entity they end below its parent entity.
   */
  static List<JavaType> of(JavaType type, boolean embeddable) {
    List<JavaType> layers = new ArrayList<>();
    layers.add(type);
    for (JavaType above = type.superclass(); above != null; above = above.superclass()) {
      JavaClass javaClass = above.declaration();
      ManagedType.Role role = javaClass == null ? null : ManagedType.Role.of(javaClass);
      if (role == ManagedType.Role.ENTITY) {
        break;
      }
      if (role == ManagedType.Role.MAPPED_SUPERCLASS || (embeddable && role != null)) {
        layers.add(above);
      }
    }
    Collections.reverse(layers);
    return layers;
  }

  /** Whether every class from this one up to the parent entity, or the top, can be read. */
  static boolean areVisible(JavaClass javaClass) {
    JavaClass layer = javaClass;
    while (layer.isLegible()) {
      JavaClass parent = layer.parent();
      if (parent == null || parent.has(Jpa.ENTITY)) {
        return parent != null || layer.superclass() == null;
      }
      layer = parent;
    }
    return false;
  }

  /** The access type that a declaration asks for. */
  static @Nullable Access explicitAccess(Declaration declaration) {
    String access = declaration.annotations().text(Jpa.ACCESS, "value");
    if (access == null) {
      return null;
    }
    return access.equals("PROPERTY") ? Access.PROPERTY : Access.FIELD;
  }

  /** The access type that the place of the id sets for a hierarchy, if there is an id. */
  static @Nullable Access accessOfId(List<JavaClass> layers) {
    Access fromXml = null;
    for (int i = layers.size() - 1; i >= 0; i--) {
      for (Member member : layers.get(i).members()) {
        if (marksId(member)) {
          Access access = member instanceof Field ? Access.FIELD : Access.PROPERTY;
          if (!member.annotations().isFromXml()) {
            return access;
          }
          // A mapping file marks both the field and the getter, and providers prefer the getter.
          Access explicit = explicitAccess(member.owner());
          fromXml = explicit == null ? access : explicit;
        }
      }
    }
    return fromXml;
  }

  static boolean hasIdOnFieldAndGetter(List<JavaClass> layers) {
    boolean onField = false;
    boolean onGetter = false;
    for (JavaClass layer : layers) {
      for (Member member : layer.members()) {
        if (marksId(member)) {
          onField |= member instanceof Field;
          onGetter |= member instanceof Method;
        }
      }
    }
    return onField && onGetter;
  }

  private static boolean marksId(Member member) {
    return (member.has(Jpa.ID) || member.has(Jpa.EMBEDDED_ID))
        && (!(member instanceof Method method) || method.isGetter());
  }

  /** The access type that the user evidently means, where no id or owner in view decides. */
  static Access accessOfAnnotations(List<JavaClass> layers) {
    Access access = Access.FIELD;
    for (JavaClass layer : layers) {
      for (Member member : layer.members()) {
        if (member.annotations().hasAny(Library.JPA) && !member.has(Jpa.TRANSIENT)) {
          if (member instanceof Field) {
            return Access.FIELD;
          }
          if (((Method) member).isGetter() && !member.has(Jpa.ACCESS)) {
            access = Access.PROPERTY;
          }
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
    for (Member member : byField ? layer.methods() : layer.fields()) {
      if (explicitAccess(member) == other && canPersist(member)) {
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
