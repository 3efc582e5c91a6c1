package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The primary or a secondary table of an entity, or the table of an association or collection. */
public final class Table {
  private final Schema schema;
  private final @Nullable String name;
  private final @Nullable Annotation annotation;
  private final Declaration site;
  private final Entity entity;
  private final @Nullable Attribute attribute;
  private final @Nullable Table repeated;
  private final Table base;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, List<Column>> byNormalizedName;
  private boolean complete = true;

  /**
   * Creates a primary or secondary table of an entity.
   *
   * @param parent under {@code TABLE_PER_CLASS}, the parent entity's table, whose columns this
   *     table repeats
   */
  Table(
      Schema schema,
      @Nullable String name,
      @Nullable Annotation annotation,
      Entity entity,
      @Nullable Table parent) {
    this(schema, name, annotation, entity, null, parent);
  }

  Table(Schema schema, @Nullable Annotation annotation, Entity entity, Attribute attribute) {
    this(
        schema,
        annotation == null ? null : annotation.text("name"),
        annotation,
        entity,
        attribute,
        null);
  }

  private Table(
      Schema schema,
      @Nullable String name,
      @Nullable Annotation annotation,
      Entity entity,
      @Nullable Attribute attribute,
      @Nullable Table parent) {
    this.schema = schema;
    this.name = name;
    this.annotation = annotation;
    this.site = attribute == null ? entity.javaClass() : attribute.member();
    this.entity = entity;
    this.attribute = attribute;
    this.repeated = parent;
    this.base = parent == null ? this : parent.base;
    this.byNormalizedName = parent == null ? new HashMap<>() : parent.byNormalizedName;
  }

  /**
   * The logical name; null if it is unresolved, or if a join or collection table has a default
   * name.
   */
  public @Nullable String name() {
    return name;
  }

  /** The declared catalog and schema, each with a dot after it; empty if there is neither. */
  public String qualifier() {
    String catalog = annotation == null ? null : annotation.text("catalog");
    String schemaName = annotation == null ? null : annotation.text("schema");
    return (catalog == null ? "" : catalog + ".") + (schemaName == null ? "" : schemaName + ".");
  }

  /** The annotation that describes the table, such as {@code @Table} or {@code @JoinTable}. */
  public @Nullable Annotation annotation() {
    return annotation;
  }

  /**
   * The entity class, or the member of the association or collection, that the table belongs to.
   */
  public Declaration site() {
    return site;
  }

  public Entity entity() {
    return entity;
  }

  /** The association or collection that the table belongs to; null for an entity's table. */
  public @Nullable Attribute attribute() {
    return attribute;
  }

  /**
   * Whether the table exists in the database. An abstract entity under {@code TABLE_PER_CLASS} has
   * no table.
   */
  public boolean exists() {
    return attribute != null
        || !entity.isAbstract()
        || entity.inheritance() != Inheritance.TABLE_PER_CLASS;
  }

  /** The columns, except those that the table repeats from a parent's table. */
  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  /** The columns, including those that the table repeats from a parent's table. */
  public List<Column> allColumns() {
    List<Column> all = new ArrayList<>();
    for (Table level = this; level != null; level = level.repeated) {
      all.addAll(0, level.columns);
    }
    return all;
  }

  /** The columns, including repeated ones, whose normalized name matches the given name. */
  public List<Column> columnsLike(String name) {
    List<Column> found = new ArrayList<>();
    for (Column column : byNormalizedName.getOrDefault(SqlNames.normalizedName(name), List.of())) {
      if (column.table() == this || entity.isSubtypeOf(column.entity())) {
        found.add(column);
      }
    }
    return found;
  }

  /** Whether every column that the model's entities put in this table is known by name. */
  public boolean isComplete() {
    return base.complete;
  }

  void markIncomplete() {
    base.complete = false;
  }

  /** Adds a column or, if its name or annotation is unknown, marks the table incomplete. */
  void add(
      @Nullable String name,
      Column.Role role,
      ColumnSpec spec,
      Entity mappedIn,
      @Nullable Attribute mappedBy) {
    if (name == null || spec.isUnresolved()) {
      markIncomplete();
      return;
    }
    Column column =
        new Column(this, name, schema.normalizedName(name), role, spec, mappedIn, mappedBy);
    columns.add(column);
    Value value = column.value();
    if (value != null && value.storage().isEnum()) {
      schema.enumColumns.add(column);
    }
    List<Column> alike =
        byNormalizedName.computeIfAbsent(column.normalizedName(), key -> new ArrayList<>());
    alike.add(column);
    if (alike.size() == 2) {
      schema.similarColumns.add(alike);
    }
  }
}
