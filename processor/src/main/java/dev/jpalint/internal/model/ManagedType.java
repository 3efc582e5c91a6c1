package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entity, a mapped superclass or an embeddable. */
public sealed class ManagedType permits Entity {
  /** What a class is to the provider. */
  public enum Role {
    ENTITY,
    MAPPED_SUPERCLASS,
    EMBEDDABLE;

    /** The role that the annotations of a class give it; {@code @Entity} beats the others. */
    static @Nullable Role of(JavaClass javaClass) {
      if (javaClass.has(Jpa.ENTITY)) {
        return ENTITY;
      }
      if (javaClass.has(Jpa.EMBEDDABLE)) {
        return EMBEDDABLE;
      }
      return javaClass.has(Jpa.MAPPED_SUPERCLASS) ? MAPPED_SUPERCLASS : null;
    }
  }

  private final Model model;
  private final JavaClass javaClass;
  private final Role role;
  final List<Attribute> attributes = new ArrayList<>();
  final List<Attribute> structured = new ArrayList<>();
  final List<Attribute> uses = new ArrayList<>();
  final Set<Access> accesses = EnumSet.noneOf(Access.class);
  boolean complete = true;
  boolean customMapped;
  boolean accessIsCertain;
  boolean used;
  boolean extendedByEmbeddable;

  ManagedType(Model model, JavaClass javaClass, Role role) {
    this.model = model;
    this.javaClass = javaClass;
    this.role = role;
  }

  public final Model model() {
    return model;
  }

  public final JavaClass javaClass() {
    return javaClass;
  }

  public final Role role() {
    return role;
  }

  public final Annotations annotations() {
    return javaClass.annotations();
  }

  public final boolean has(AnnotationName annotationName) {
    return javaClass.has(annotationName);
  }

  /**
   * The attributes that an entity adds to its parent entity: its own, after those of the mapped
   * superclasses in between. Other types have attributes only where nothing in view uses them.
   */
  public final List<Attribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** Those of {@link #attributes()} that are embedded or plural, and so may have parts. */
  public final List<Attribute> structuredAttributes() {
    return Collections.unmodifiableList(structured);
  }

  /** The attributes that hold this embeddable, as their value, element or map key. */
  public final List<Attribute> uses() {
    return Collections.unmodifiableList(uses);
  }

  /** Whether this is an entity, or one in view extends or embeds it. Providers read no others. */
  public final boolean isUsed() {
    return used;
  }

  /** How the members of this class are read: both ways if the types that use it differ. */
  public final Set<Access> accesses() {
    return Collections.unmodifiableSet(accesses);
  }

  /** Whether this class is read in one way only, and an id or {@code @Access} in view says so. */
  public final boolean hasCertainAccess(Access access) {
    return accesses.size() == 1
        && accesses.contains(access)
        && (accessIsCertain || has(Jpa.ACCESS));
  }

  /**
   * Whether this is an embeddable that the provider leaves to a constructor or class of the user's.
   */
  public final boolean hasInstantiator() {
    if (role != Role.EMBEDDABLE) {
      return false;
    }
    for (Method constructor : javaClass.constructors()) {
      if (constructor.has(Hibernate.INSTANTIATOR)) {
        return true;
      }
    }
    for (Attribute use : uses) {
      if (!use.has(Hibernate.EMBEDDABLE_INSTANTIATOR)) {
        return has(Hibernate.EMBEDDABLE_INSTANTIATOR);
      }
    }
    return !uses.isEmpty() || customMapped || has(Hibernate.EMBEDDABLE_INSTANTIATOR);
  }

  /** Whether this embeddable has or awaits subclasses, whose attributes Hibernate adds to it. */
  public final boolean isPolymorphic() {
    return extendedByEmbeddable
        || has(Jpa.DISCRIMINATOR_COLUMN)
        || has(Jpa.DISCRIMINATOR_VALUE)
        || has(Hibernate.DISCRIMINATOR_FORMULA);
  }

  /** Whether this stands for a view or a query, and so has no rows of its own to write. */
  public final boolean isView() {
    return has(Hibernate.SUBSELECT) || has(Hibernate.VIEW);
  }

  /** Whether the provider never updates the rows, which often are those of a view. */
  public final boolean isReadOnly() {
    return has(Hibernate.IMMUTABLE) || isView();
  }

  /** Whether all that this type inherits is in view, so that what is not found does not exist. */
  public final boolean isComplete() {
    return complete;
  }

  /**
   * Whether a converter or a custom type stores this embeddable somewhere, in the provider's place.
   */
  public final boolean isCustomMapped() {
    return customMapped;
  }

  /** Whether the class is one that a provider can subclass and instantiate at all. */
  public final boolean isOrdinaryClass() {
    return javaClass.form() == JavaClass.Form.CLASS && !javaClass.isInner();
  }

  @Override
  public final String toString() {
    return javaClass.name();
  }
}
