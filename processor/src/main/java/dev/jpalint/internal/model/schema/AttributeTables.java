package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds collection tables and join tables, and adds order columns and map key columns. */
final class AttributeTables {
  private final Schema schema;
  private final ColumnNames names;
  private final AttributeColumns attributeColumns;

  AttributeTables(Schema schema, ColumnNames names, AttributeColumns attributeColumns) {
    this.schema = schema;
    this.names = names;
    this.attributeColumns = attributeColumns;
  }

  void addCollectionTable(Attribute attribute, Entity entity) {
    Table table = newTable(attribute.annotations().get(Jpa.COLLECTION_TABLE), attribute, entity);
    addKey(table, attribute, Column.Role.OWNER, entity.name(), entity);
    addIndex(attribute, entity, table, Column.Role.INDEX);
    attributeColumns.addValue(attribute, attribute.value(), entity, table);
  }

  void addJoinTable(Attribute attribute, Association association, Entity entity) {
    Table table = newTable(association.joinTable(), attribute, entity);
    List<Attribute> inverses = association.inverseSides();
    String ownerPrefix = inverses.isEmpty() ? entity.name() : names.prefix(inverses.get(0));
    // The providers do not agree on the default names in the join table of a to-one.
    boolean hasPortableDefaults = attribute.kind().isToMany() && inverses.size() < 2;
    addKey(table, attribute, Column.Role.OWNER, hasPortableDefaults ? ownerPrefix : "", entity);
    addKey(
        table,
        attribute,
        Column.Role.JOIN,
        hasPortableDefaults ? names.prefix(attribute) : "",
        association.target());
    addIndex(attribute, entity, table, Column.Role.INDEX);
    for (Attribute inverse : inverses) {
      addIndex(inverse, entity, table, Column.Role.SHARED);
    }
  }

  private Table newTable(@Nullable Annotation declared, Attribute attribute, Entity entity) {
    Table table = new Table(schema, declared, entity, attribute);
    Annotations annotations = attribute.annotations();
    // Hibernate may also take the table's key from a @JoinColumn, or from a @JoinTable on an
    // element collection, so the column names are uncertain.
    boolean hasOtherKeyMapping =
        annotations.has(Jpa.JOIN_COLUMN)
            || (attribute.association() == null && annotations.has(Jpa.JOIN_TABLE));
    if (hasOtherKeyMapping
        || annotations.has(Hibernate.COLLECTION_ID)
        || SchemaBuilder.addsColumns(annotations)
        || !entity.isComplete()) {
      table.markIncomplete();
    }
    schema.tables.add(table);
    return table;
  }

  private void addKey(
      Table table, Attribute attribute, Column.Role role, String prefix, @Nullable Entity target) {
    Annotation declared = table.annotation();
    String element = role == Column.Role.OWNER ? "joinColumns" : "inverseJoinColumns";
    List<Annotation> columns =
        declared == null ? List.of() : declared.list(element, Annotation.class);

    for (ColumnNames.Join join :
        names.joins(
            table.isComplete() ? prefix : "",
            ColumnSpec.all(columns, table.site()),
            target,
            table.site())) {
      table.add(join.name(), role, join.spec(), table.entity(), attribute);
      schema.addReference(join.spec(), target, false);
    }
  }

  /** Adds the order column of a list, or the columns of a map's keys. */
  void addIndex(Attribute attribute, Entity entity, Table table, Column.Role role) {
    Annotation order = attribute.annotations().get(Jpa.ORDER_COLUMN);
    Value key = attribute.key();
    if (order != null) {
      ColumnSpec spec = new ColumnSpec(order, attribute.member());
      table.add(names.of(attribute, spec, "_ORDER"), role, spec, entity, attribute);
    } else if (key == null) {
      if (attribute.has(Hibernate.INDEX_COLUMN)
          || attribute.has(Hibernate.LIST_INDEX_BASE)
          || attribute.collectionKind() == CollectionKind.ARRAY) {
        table.markIncomplete();
      }
    } else if (key.storage() == Storage.ENTITY) {
      for (ColumnSpec spec : keyJoinColumns(attribute)) {
        table.add(names.of(attribute, spec, "_KEY"), role, spec, entity, attribute);
      }
    } else if (role == Column.Role.INDEX) {
      attributeColumns.addValue(attribute, key, entity, table);
    } else {
      table.add(
          AttributeColumns.isOneColumn(attribute, key)
              ? names.of(attribute, key.column(), "_KEY")
              : null,
          role,
          key.column(),
          entity,
          attribute);
    }
  }

  private static List<ColumnSpec> keyJoinColumns(Attribute attribute) {
    List<Annotation> declared = attribute.annotations().all(Jpa.MAP_KEY_JOIN_COLUMN);
    return declared.isEmpty()
        ? List.of(new ColumnSpec(null, attribute.member()))
        : ColumnSpec.all(declared, attribute.member());
  }
}
