package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One mapping of a column. A column that several attributes map has one of these for each. */
public final class Column {
  private static final List<AnnotationName> WRITTEN_BY_DATABASE =
      List.of(
          Hibernate.GENERATED,
          Hibernate.GENERATED_COLUMN,
          Library.ECLIPSELINK.annotation("ReturnInsert"));

  /** What the column is for. */
  public enum Role {
    /** Holds a basic value: an attribute, a part of an embeddable or an element. */
    VALUE,
    /** Refers to the target of an association. */
    JOIN,
    /** Is the primary key, which a one-to-one also names as its join column. */
    KEY_JOIN,
    /**
     * Refers to the row that a row of a subclass, secondary, join or collection table is part of.
     */
    OWNER,
    /** Refers to the owner of a one-to-many, from the table of its target. */
    BACK_REFERENCE,
    /** Holds the position in a list or the key in a map. */
    INDEX,
    DISCRIMINATOR,
    /** Is another mapping's column, as that of an id under {@code @MapsId} is. */
    SHARED
  }

  private final Table table;
  private final String name;
  private final String normalizedName;
  private final Role role;
  private final ColumnSpec spec;
  private final Entity entity;
  private final @Nullable Attribute attribute;

  Column(
      Table table,
      String name,
      String normalizedName,
      Role role,
      ColumnSpec spec,
      Entity entity,
      @Nullable Attribute attribute) {
    this.table = table;
    this.name = name;
    this.normalizedName = normalizedName;
    this.role = role;
    this.spec = spec;
    this.entity = entity;
    this.attribute = attribute;
  }

  public Table table() {
    return table;
  }

  /** The logical name: as written or derived, before the physical naming strategy. */
  public String name() {
    return name;
  }

  /** The {@linkplain SqlNames#normalizedName outline} of the name. */
  public String normalizedName() {
    return normalizedName;
  }

  public Role role() {
    return role;
  }

  public ColumnSpec spec() {
    return spec;
  }

  /** The topmost entity whose rows have the column. */
  public Entity entity() {
    return entity;
  }

  /** The attribute that maps it; null for a discriminator and for the key of an entity's table. */
  public @Nullable Attribute attribute() {
    return attribute;
  }

  /** The value or map key of the attribute, if the column holds that. */
  public @Nullable Value value() {
    if (attribute == null) {
      return null;
    }
    Value key = attribute.key();
    if (key != null && key.column() == spec) {
      return key;
    }
    return attribute.value().column() == spec ? attribute.value() : null;
  }

  /** Whether an insert takes a value for the column from this mapping. */
  public boolean isWritten() {
    if (role == Role.SHARED) {
      return false;
    } else if (role == Role.BACK_REFERENCE) {
      return !spec.isNullable() && spec.isInsertable();
    }
    // Hibernate writes an id even if its column is said to be read-only.
    return attribute == null
        || (role == Role.VALUE && attribute.isPartOfId())
        || !(spec.isReadOnly() || attribute.annotations().hasAny(WRITTEN_BY_DATABASE));
  }

  /** Whether the mapping spells out the name. */
  public boolean isNamed() {
    return spec.name() != null;
  }

  /** Whether the name is one that no implicit naming strategy changes. */
  boolean isPlain() {
    return isNamed() || attribute == null || (role == Role.VALUE && attribute.parent() == null);
  }

  /**
   * Whether it is a foreign key's default name, which Hibernate knows only in its physical form.
   */
  public boolean hasDefaultJoinName() {
    return !isNamed() && role != Role.VALUE && role != Role.DISCRIMINATOR;
  }

  /** The name by which Hibernate knows it, as far as the naming strategy tells. */
  public String knownName() {
    String physical =
        hasDefaultJoinName() ? Schema.of(entity.model()).naming().inDatabase(name) : null;
    return physical == null ? name : physical;
  }

  /** The place that decides on this column alone: for a part, the outermost embedding. */
  public Declaration site() {
    return attribute == null || !spec.site().equals(attribute.member())
        ? spec.site()
        : outermost(attribute).member();
  }

  /** The attribute of the entity itself that an attribute is, or is part of. */
  public static Attribute outermost(Attribute attribute) {
    Attribute parent = attribute.parent();
    return parent == null ? attribute : outermost(parent);
  }

  /** Whether an edit to the attribute's own {@link #annotation()} changes just this column. */
  public boolean ownsAnnotation() {
    if (attribute == null
        || attribute.parent() != null
        || !spec.site().equals(attribute.member())) {
      return false;
    }
    Association association = attribute.association();
    return table.attribute() == null
        && role != Role.SHARED
        && (association == null || association.joinColumns().size() == 1);
  }

  /** The annotation by which an attribute names a column in an entity's table. */
  public Jpa annotation() {
    return role == Role.VALUE ? Jpa.COLUMN : Jpa.JOIN_COLUMN;
  }

  /** What maps the column, as messages write it. */
  @Override
  public String toString() {
    if (attribute == null) {
      return (role == Role.DISCRIMINATOR ? "the discriminator of " : "the key of ") + entity;
    }
    String path =
        attribute.parent() == null
            ? attribute.toString()
            : attribute.owner() + "." + attribute.path();
    return switch (role) {
      case OWNER -> "the owner's key of " + path;
      case INDEX -> (attribute.key() == null ? "the order of " : "the map key of ") + path;
      default -> path;
    };
  }
}
