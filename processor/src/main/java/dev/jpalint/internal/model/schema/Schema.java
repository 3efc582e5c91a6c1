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

/** The tables and columns of the entities in view. */
public final class Schema {
  /**
   * A {@code table =} on a column.
   *
   * @param entity the entity among whose tables the named one must be
   */
  public record Placement(Attribute attribute, Declaration site, String tableName, Entity entity) {}

  /**
   * A {@code referencedColumnName}.
   *
   * @param target the entity in whose tables the column must be
   * @param sharesKey whether the column that refers is also the primary key of its entity
   */
  public record Reference(Declaration site, String columnName, Entity target, boolean sharesKey) {}

  private final Naming naming;
  private final ColumnNames names;
  final List<Table> tables = new ArrayList<>();
  final Map<Entity, Table> primary = new HashMap<>();
  final Map<Entity, List<Table>> secondary = new HashMap<>();
  final List<List<Column>> similarColumns = new ArrayList<>();
  final List<Column> ofEnums = new ArrayList<>();
  final List<Placement> placements = new ArrayList<>();
  final List<Reference> references = new ArrayList<>();

  private final Map<String, String> normalizedNames = new HashMap<>();
  private @Nullable Map<String, List<Table>> byNormalizedName;

  private Schema(Model model) {
    naming = new Naming(model);
    names = new ColumnNames(naming.implicit());
    new SchemaBuilder(model, this, names).build();
  }

  public static Schema of(Model model) {
    return model.view(Schema.class, Schema::new);
  }

  public Naming naming() {
    return naming;
  }

  public List<Table> tables() {
    return Collections.unmodifiableList(tables);
  }

  /** The tables whose names have the same outline as the given one. */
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
    for (Entity level = entity; level != null; level = level.parent()) {
      found.add(primaryTable(level));
      found.addAll(secondaryTables(level));
    }
    return found;
  }

  /** The groups of columns that stand in one table and whose names have one outline. */
  public List<List<Column>> similarlyNamedColumns() {
    return Collections.unmodifiableList(similarColumns);
  }

  /** The columns whose {@link Column#value()} the provider stores as an enum. */
  public List<Column> enumColumns() {
    return Collections.unmodifiableList(ofEnums);
  }

  public List<Placement> placements() {
    return Collections.unmodifiableList(placements);
  }

  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  /** The nearest table of an entity with that very name or, failing that, with one like it. */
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

  /** The number of columns in the id of an entity; 0 if that cannot be seen or has no meaning. */
  public int idWidth(Entity entity) {
    for (Attribute id : entity.id().attributes()) {
      if (id.kind().isPlural()) {
        return 0;
      }
    }
    List<@Nullable String> key = names.key(entity.root());
    return entity.isComplete() && !key.contains(null) ? key.size() : 0;
  }

  /** The outline of a column's name. The same few names return in table after table. */
  String normalizedName(String name) {
    String normalizedName = normalizedNames.get(name);
    if (normalizedName == null) {
      normalizedName = SqlNames.normalizedName(name);
      normalizedNames.put(name, normalizedName);
    }
    return normalizedName;
  }

  void refer(ColumnSpec spec, @Nullable Entity target, boolean sharesKey) {
    String name = spec.referencedName();
    if (name != null && target != null) {
      references.add(new Reference(spec.site(), name, target, sharesKey));
    }
  }
}
