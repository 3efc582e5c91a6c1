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

/**
 * One mapping of a column. If several attributes map the same column, each has its own instance.
 */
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
    /** Is a primary key column that a one-to-one also names as its join column. */
    KEY_JOIN,
    /** Refers to the owning row, from a subclass, secondary, join or collection table. */
    OWNER,
    /** Refers to the owner of a one-to-many, from the table of its target. */
    BACK_REFERENCE,
    /** Holds the position in a list or the key in a map. */
    INDEX,
    DISCRIMINATOR,
    /** Reuses a column that another mapping writes, as an id with {@code @MapsId} does. */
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

  /** The name in {@linkplain SqlNames#normalizedName normalized} form. */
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

  /**
   * The attribute that maps the column; null for a discriminator, and for the key of a subclass
   * table or a secondary table.
   */
  public @Nullable Attribute attribute() {
    return attribute;
  }

  /** The attribute's value or map key, whichever the column holds; null if it holds neither. */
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
    // Hibernate writes an id even if its column is declared read-only.
    return attribute == null
        || (role == Role.VALUE && attribute.isPartOfId())
        || !(spec.isReadOnly() || attribute.annotations().hasAny(WRITTEN_BY_DATABASE));
  }

  /** Whether it is the order or the map key of an association that another mapping owns. */
  public boolean isIndexOfTarget() {
    return role == Role.SHARED && attribute != null && attribute.kind().isToMany();
  }

  /** Whether the mapping spells out the name. */
  public boolean isNamed() {
    return spec.name() != null;
  }

  /** Whether the name is the same under every implicit naming strategy. */
  boolean hasFixedName() {
    return isNamed() || attribute == null || (role == Role.VALUE && attribute.parent() == null);
  }

  /**
   * Whether this column has a default name and is not a value or discriminator column, as with a
   * join column. Hibernate knows such a column only by its physical name.
   */
  public boolean hasDefaultJoinName() {
    return !isNamed() && role != Role.VALUE && role != Role.DISCRIMINATOR;
  }

  /**
   * The name by which Hibernate knows the column: the physical name if the column {@linkplain
   * #hasDefaultJoinName() has a default join name} and the naming strategy is known, and otherwise
   * the logical name.
   */
  public String hibernateName() {
    String physical =
        hasDefaultJoinName() ? Schema.of(entity.model()).naming().physicalName(name) : null;
    return physical == null ? name : physical;
  }

  /**
   * The declaration to edit in order to change only this column. For a part of an embeddable with
   * no override, that is the entity's attribute that embeds it.
   */
  public Declaration site() {
    return attribute == null || !spec.site().equals(attribute.member())
        ? spec.site()
        : outermost(attribute).member();
  }

  /**
   * The top-level attribute that contains the given one, or the attribute itself if it is not
   * embedded.
   */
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

  /**
   * The annotation that names this column on an attribute: {@code @Column} or {@code @JoinColumn}.
   */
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
