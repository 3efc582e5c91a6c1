package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Declaration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The tables and columns of the model's entities. */
public final class Schema {
  /**
   * A {@code table} element on a column annotation.
   *
   * @param entity the entity that must have a table with that name
   */
  public record TableReference(
      Attribute attribute, Declaration site, String tableName, Entity entity) {}

  /**
   * A {@code referencedColumnName} on a join column.
   *
   * @param target the entity whose tables must contain the referenced column
   * @param sharesKey whether the join column is also the primary key of its own entity
   */
  public record Reference(Declaration site, String columnName, Entity target, boolean sharesKey) {}

  private final Naming naming;
  private final ColumnNames names;
  final List<Table> tables = new ArrayList<>();
  final Map<Entity, Table> primary = new HashMap<>();
  final Map<Entity, List<Table>> secondary = new HashMap<>();
  final List<List<Column>> similarColumns = new ArrayList<>();
  final List<Column> enumColumns = new ArrayList<>();
  final List<TableReference> tableReferences = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();

  private final Map<String, String> normalizedNames = new HashMap<>();
  private @Nullable Map<String, List<Table>> byNormalizedName;

  private Schema(Model model) {
    naming = new Naming(model);
    names = new ColumnNames(naming.implicit());
    new SchemaBuilder(model, this, names).build();
  }

  public static Schema of(Model model) {
    return model.derived(Schema.class, Schema::new);
  }

  public Naming naming() {
    return naming;
  }

  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /**
   * The tables whose {@linkplain SqlNames#normalizedName normalized name} matches the given name.
   */
  public List<Table> tablesLike(String name) {
    if (byNormalizedName == null) {
      byNormalizedName = new HashMap<>();
      for (Table table : tables) {
        if (table.name() != null) {
          byNormalizedName
              .computeIfAbsent(SqlNames.normalizedName(table.name()), key -> new ArrayList<>())
              .add(table);
        }
      }
    }
    return byNormalizedName.getOrDefault(SqlNames.normalizedName(name), List.of());
  }

  /** The table that holds the attributes which an entity adds to its parent. */
  public Table primaryTable(Entity entity) {
    return Objects.requireNonNull(primary.get(entity));
  }

  /** The secondary tables that an entity declares itself. */
  public List<Table> secondaryTables(Entity entity) {
    return secondary.getOrDefault(entity, List.of());
  }

  /** The primary and secondary tables of an entity and of its parents, nearest first. */
  public Set<Table> tablesOf(Entity entity) {
    Set<Table> found = new LinkedHashSet<>();
    for (Entity ancestor = entity; ancestor != null; ancestor = ancestor.parent()) {
      found.add(primaryTable(ancestor));
      found.addAll(secondaryTables(ancestor));
    }
    return found;
  }

  /** The groups of two or more columns in one table that have the same normalized name. */
  public List<List<Column>> similarlyNamedColumns() {
    return Collections.unmodifiableList(similarColumns);
  }

  /** The columns whose {@link Column#value()} the provider stores as an enum. */
  public List<Column> enumColumns() {
    return Collections.unmodifiableList(enumColumns);
  }

  public List<TableReference> tableReferences() {
    return Collections.unmodifiableList(tableReferences);
  }

  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  /**
   * The entity's nearest table with exactly this name or, failing that, with the same normalized
   * name.
   */
  public @Nullable Table tableNamed(String name, Entity entity) {
    Table alike = null;
    for (Table table : tablesOf(entity)) {
      if (name.equals(table.name())) {
        return table;
      } else if (alike == null && SqlNames.areAlike(table.name(), name)) {
        alike = table;
      }
    }
    return alike;
  }

  /** The number of columns in an entity's id; 0 if that is unknown, or the id is a collection. */
  public int idWidth(Entity entity) {
    for (Attribute id : entity.id().attributes()) {
      if (id.kind().isPlural()) {
        return 0;
      }
    }
    List<@Nullable String> key = names.key(entity.root());
    return entity.isComplete() && !key.contains(null) ? key.size() : 0;
  }

  /**
   * A cached {@link SqlNames#normalizedName}, because the same column names recur in many tables.
   */
  String normalizedName(String name) {
    return normalizedNames.computeIfAbsent(name, SqlNames::normalizedName);
  }

  void addReference(ColumnSpec spec, @Nullable Entity target, boolean sharesKey) {
    String name = spec.referencedName();
    if (name != null && target != null) {
      references.add(new Reference(spec.site(), name, target, sharesKey));
    }
  }
}
