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
  /** The kind of managed type that a class is. */
  public enum Role {
    ENTITY,
    MAPPED_SUPERCLASS,
    EMBEDDABLE;

    /**
     * The role that a class's annotations give it. {@code @Entity} takes precedence over the
     * others.
     */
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
  final List<Attribute> structuredAttributes = new ArrayList<>();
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
   * The attributes that an entity adds to those of its parent entity: first those of the mapped
   * superclasses in between, then its own. A mapped superclass or an embeddable has attributes here
   * only if no other type in the model extends or embeds it.
   */
  public final List<Attribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** The {@link #attributes()} that are embedded or plural, and so may have parts. */
  public final List<Attribute> structuredAttributes() {
    return Collections.unmodifiableList(structuredAttributes);
  }

  /** The attributes that hold this embeddable, as their value, element or map key. */
  public final List<Attribute> embeddingAttributes() {
    return Collections.unmodifiableList(uses);
  }

  /**
   * Whether this type is an entity, or an entity in the model extends or embeds it. Providers
   * ignore all other types.
   */
  public final boolean isUsed() {
    return used;
  }

  /**
   * The access types with which this class is read. There are two if the types that extend or embed
   * it disagree.
   */
  public final Set<Access> accesses() {
    return Collections.unmodifiableSet(accesses);
  }

  /**
   * Whether this class is read only with the given access type, and that is not a guess: the
   * placement of an id or an {@code @Access} settles it.
   */
  public final boolean hasCertainAccess(Access access) {
    return accesses.size() == 1
        && accesses.contains(access)
        && (accessIsCertain || has(Jpa.ACCESS));
  }

  /**
   * Whether this is an embeddable that is instantiated by a constructor or an instantiator class
   * that the user has chosen.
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

  /**
   * Whether this embeddable has subclasses, or a discriminator that suggests some. Hibernate adds
   * their attributes to the embeddable's own.
   */
  public final boolean isPolymorphic() {
    return extendedByEmbeddable
        || has(Jpa.DISCRIMINATOR_COLUMN)
        || has(Jpa.DISCRIMINATOR_VALUE)
        || has(Hibernate.DISCRIMINATOR_FORMULA);
  }

  /** Whether this type maps a view or a query, and so has no rows of its own to write. */
  public final boolean isView() {
    return has(Hibernate.SUBSELECT) || has(Hibernate.VIEW);
  }

  /** Whether the provider never updates the rows, because the type is immutable or maps a view. */
  public final boolean isReadOnly() {
    return has(Hibernate.IMMUTABLE) || isView();
  }

  /**
   * Whether everything that this type inherits and embeds could be read. Only then is an attribute
   * that cannot be found certain not to exist.
   */
  public final boolean isComplete() {
    return complete;
  }

  /**
   * Whether some attribute stores this type through a converter or a custom type, bypassing the
   * type's own mapping.
   */
  public final boolean isCustomMapped() {
    return customMapped;
  }

  /**
   * Whether this is a top-level or static nested class, as opposed to an inner class, an interface,
   * an enum or a record.
   */
  public final boolean isOrdinaryClass() {
    return javaClass.form() == JavaClass.Form.CLASS && !javaClass.isInner();
  }

  @Override
  public final String toString() {
    return javaClass.name();
  }
}
