package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One end of a relationship between entities. */
public final class Association {
  private final Attribute attribute;
  private final Annotation mapping;
  private final List<ColumnSpec> joinColumns;
  private final @Nullable Annotation joinTable;
  final List<Attribute> inverseSides = new ArrayList<>(0);

  Association(
      Attribute attribute,
      Annotation mapping,
      List<ColumnSpec> joinColumns,
      @Nullable Annotation joinTable) {
    this.attribute = attribute;
    this.mapping = mapping;
    this.joinColumns = joinColumns;
    this.joinTable = joinTable;
  }

  /** The entity at the other end; null if the target type is unknown or no entity. */
  public @Nullable Entity target() {
    return attribute.model().entity(attribute.value().type().declaration());
  }

  public @Nullable String mappedBy() {
    return mapping.text("mappedBy");
  }

  public boolean isOwning() {
    return mappedBy() == null && (!mapping.has("mappedBy") || mapping.isResolved());
  }

  /** The attribute of the target that {@code mappedBy} names, if it exists. */
  public @Nullable Attribute owningSide() {
    String mappedBy = mappedBy();
    Entity target = target();
    return mappedBy == null || target == null ? null : target.attribute(mappedBy);
  }

  /** The attributes in view whose {@code mappedBy} names this one. */
  public List<Attribute> inverseSides() {
    return Collections.unmodifiableList(inverseSides);
  }

  /** The declared join columns, after overrides; empty where they are left to the defaults. */
  public List<ColumnSpec> joinColumns() {
    return joinColumns;
  }

  /** The declared join table, after overrides. */
  public @Nullable Annotation joinTable() {
    return joinTable;
  }

  /** The cascade types as written, such as {@code ALL} or {@code REMOVE}. */
  public List<String> cascades() {
    return mapping.list("cascade", String.class);
  }

  public boolean removesOrphans() {
    return mapping.flag("orphanRemoval", false);
  }
}
