package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Trait;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One end of a relationship between entities. */
public final class Association {
  private final Attribute attribute;
  private final Annotation mapping;
  private final List<ColumnSpec> joinColumns;
  private final @Nullable Annotation joinTable;
  private final @Nullable String mappedBy;
  private final List<Attribute> inverseSides = new ArrayList<>();
  private @Nullable Entity target;
  private @Nullable Attribute owningSide;

  Association(
      Attribute attribute,
      Annotation mapping,
      List<ColumnSpec> joinColumns,
      @Nullable Annotation joinTable) {
    this.attribute = attribute;
    this.mapping = mapping;
    this.joinColumns = joinColumns;
    this.joinTable = joinTable;
    this.mappedBy = mapping.text("mappedBy");
  }

  /**
   * Resolves the target entity and the owning side. Call it once every entity has its attributes.
   */
  void link() {
    target = attribute.model().entity(attribute.value().type().declaration());
    owningSide = mappedBy == null || target == null ? null : target.attribute(mappedBy);
    if (owningSide == null
        && attribute.model().platform().allHave(Trait.MAPPED_BY_MAY_NAME_GETTER)) {
      owningSide = owningSideByAccessor();
    }
    if (owningSide != null && owningSide.association != null) {
      owningSide.association.inverseSides.add(attribute);
    }
  }

  /** The entity at the other end; null if the target type is unknown or is not an entity. */
  public @Nullable Entity target() {
    return target;
  }

  /** The target type as the field or getter declares it, ignoring {@code targetEntity}. */
  public JavaType declaredTarget() {
    JavaType declared = attribute.member().type();
    return attribute.kind().isPlural() ? CollectionKind.of(declared).element(declared) : declared;
  }

  public @Nullable String mappedBy() {
    return mappedBy;
  }

  public boolean isOwning() {
    return mappedBy == null && (!mapping.has("mappedBy") || mapping.isResolved());
  }

  /** The attribute of the target that {@code mappedBy} names, if it exists. */
  public @Nullable Attribute owningSide() {
    return owningSide;
  }

  /**
   * The attribute that {@code mappedBy} names when read as leniently as EclipseLink reads it:
   * {@code "getOrder"} and {@code "Order"} both name {@code order}.
   */
  public @Nullable Attribute owningSideByAccessor() {
    if (mappedBy == null || target == null) {
      return null;
    }
    return target.attribute(
        Names.decapitalize(
            mappedBy.startsWith("get") ? mappedBy.substring("get".length()) : mappedBy));
  }

  /** The annotation that maps this end. */
  public Jpa annotationName() {
    return annotationName(attribute.kind());
  }

  /** The annotation that maps an association of the given kind, such as {@code @ManyToOne}. */
  public static Jpa annotationName(AttributeKind kind) {
    return Jpa.valueOf(kind.name());
  }

  /** The attributes in the model whose {@code mappedBy} names this end. */
  public List<Attribute> inverseSides() {
    return Collections.unmodifiableList(inverseSides);
  }

  /** Whether either end is a {@code Set}, so that the provider hashes entities as it loads them. */
  public boolean hasSetAtEitherEnd() {
    return Stream.concat(
            Stream.of(attribute),
            owningSide == null ? inverseSides.stream() : Stream.of(owningSide))
        .anyMatch(end -> end.collectionKind() == CollectionKind.SET);
  }

  /** The declared join columns, after overrides; empty where they are left to the defaults. */
  public List<ColumnSpec> joinColumns() {
    return joinColumns;
  }

  /** The declared join table, after overrides. */
  public @Nullable Annotation joinTable() {
    return joinTable;
  }

  /** Whether the mapping names a join column or a join table. */
  public boolean declaresJoin() {
    return joinTable != null || !joinColumns.isEmpty();
  }

  /** Whether the foreign key is the whole primary key of the owner. */
  public boolean sharesPrimaryKey() {
    Entity entity = attribute.entity();
    Annotation mapsId = attribute.annotations().get(Jpa.MAPS_ID);
    if (mapsId == null && !attribute.isPartOfId()) {
      return attribute.has(Jpa.PRIMARY_KEY_JOIN_COLUMN);
    }
    boolean isWholeId = entity == null || !entity.id().isComposite();
    return isWholeId || (mapsId != null && mapsId.text("value") == null);
  }

  /**
   * Whether this end never writes its foreign key or join table: it is a formula, an immutable
   * collection, or has a join column that is neither insertable nor updatable.
   */
  public boolean isReadOnly() {
    if (attribute.isFormula()
        || (attribute.kind().isToMany() && attribute.has(Hibernate.IMMUTABLE))) {
      return true;
    }
    Annotation inTable = joinTable == null ? null : joinTable.nested("joinColumns");
    return inTable == null
        ? !joinColumns.isEmpty() && joinColumns.get(0).isReadOnly()
        : new ColumnSpec(inTable, attribute.member()).isReadOnly();
  }

  /** The cascade types as written, such as {@code ALL} or {@code REMOVE}. */
  public List<String> cascades() {
    return mapping.list("cascade", String.class);
  }

  public boolean removesOrphans() {
    return mapping.flag("orphanRemoval", false);
  }
}
