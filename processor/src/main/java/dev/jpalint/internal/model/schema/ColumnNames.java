package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.PrimaryKey;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Derives the logical names of columns. A name that cannot be derived is null. */
final class ColumnNames {
  /** The limit on both the depth of a chain of derived ids and the number of columns in a key. */
  private static final int KEY_LIMIT = 32;

  private static final List<@Nullable String> UNKNOWN_KEY = Collections.singletonList(null);

  /** One column of a foreign key. */
  record Join(@Nullable String name, ColumnSpec spec) {}

  private final Naming.Implicit strategy;
  private final Map<Entity, List<@Nullable String>> keys = new HashMap<>();
  private int depth;

  ColumnNames(Naming.Implicit strategy) {
    this.strategy = strategy;
  }

  /**
   * The attribute's part of its default column names, such as {@code customer} in {@code
   * customer_id}; empty if it is unknown.
   */
  String prefix(Attribute attribute) {
    if (attribute.parent() == null || strategy == Naming.Implicit.STANDARD) {
      return attribute.name();
    }
    boolean byPath = strategy == Naming.Implicit.COMPONENT_PATH && !attribute.isInCollection();
    return byPath ? attribute.path().replace('.', '_') : "";
  }

  /** The name of a single-column value. The suffix, such as {@code _KEY}, ends a default name. */
  @Nullable String of(Attribute attribute, ColumnSpec spec, String suffix) {
    String name = spec.name();
    if (IdClassColumns.isInDoubt(attribute) || attribute.columnMayBeIgnored()) {
      return null;
    } else if (name == null) {
      String prefix = prefix(attribute);
      if (prefix.isEmpty()) {
        return null;
      }
      name = prefix + suffix;
    }
    for (Attribute outer = attribute.parent(); outer != null; outer = outer.parent()) {
      Annotation naming = outer.annotations().get(Hibernate.EMBEDDED_COLUMN_NAMING);
      if (naming != null) {
        String pattern = naming.text("value", outer.name() + "_%s");
        if (!naming.isResolved() || !pattern.contains("%s")) {
          return null;
        }
        name = pattern.replace("%s", name);
      }
    }
    return name;
  }

  /** The join columns that an association has in its owner's table. */
  List<Join> joins(Attribute attribute, Association association) {
    for (Attribute outer = attribute.parent(); outer != null; outer = outer.parent()) {
      if (outer.has(Hibernate.EMBEDDED_COLUMN_NAMING)) {
        return List.of(new Join(null, new ColumnSpec(null, attribute.member())));
      }
    }
    Entity target = attribute.has(Hibernate.PROPERTY_REF) ? null : association.target();
    return joins(prefix(attribute), association.joinColumns(), target, attribute.member());
  }

  /**
   * The columns of a foreign key.
   *
   * @param prefix the prefix of their default names: null if there is no prefix, empty if it is
   *     unknown
   */
  List<Join> joins(
      @Nullable String prefix,
      List<ColumnSpec> declared,
      @Nullable Entity target,
      Declaration site) {
    List<Join> joins = new ArrayList<>();
    if (declared.isEmpty()) {
      for (String referenced : key(target)) {
        joins.add(new Join(defaultName(prefix, referenced), new ColumnSpec(null, site)));
      }
    }
    for (ColumnSpec spec : declared) {
      String name = spec.name();
      if (name == null) {
        String referenced = spec.referencedName();
        List<@Nullable String> key = key(target);
        name = defaultName(prefix, referenced == null && key.size() == 1 ? key.get(0) : referenced);
      }
      joins.add(new Join(name, spec));
    }
    return joins;
  }

  private @Nullable String defaultName(@Nullable String prefix, @Nullable String referenced) {
    if (prefix == null) {
      return referenced;
    }
    return prefix.isEmpty() || strategy == Naming.Implicit.CUSTOM
        ? null
        : SqlNames.join(prefix, referenced);
  }

  /** Whether the name may be that of one of the entity's primary key columns. */
  boolean mayBeKey(@Nullable String name, Entity entity) {
    for (String key : key(entity)) {
      if (key == null || name == null || SqlNames.areAlike(key, name)) {
        return true;
      }
    }
    return false;
  }

  /** The names of the primary key columns in the table of an entity. */
  List<@Nullable String> key(@Nullable Entity entity) {
    if (entity == null || depth >= KEY_LIMIT) {
      return UNKNOWN_KEY;
    }
    List<@Nullable String> key = keys.get(entity);
    if (key == null) {
      // The placeholder ends the recursion if ids are derived from each other in a cycle.
      keys.put(entity, UNKNOWN_KEY);
      depth++;
      key = deriveKey(entity);
      depth--;
      key = key.isEmpty() || key.size() > KEY_LIMIT ? UNKNOWN_KEY : key;
      keys.put(entity, key);
    }
    return key;
  }

  private List<@Nullable String> deriveKey(Entity entity) {
    List<@Nullable String> key = new ArrayList<>();
    if (entity.isRoot()) {
      for (Attribute attribute : entity.id().attributes()) {
        addKeyColumns(attribute, entity.id(), key);
      }
      for (Attribute derivation : entity.id().mapsIdAttributes()) {
        addJoinColumns(derivation, key);
      }
    } else if (entity.inheritance() != Inheritance.JOINED) {
      return key(entity.root());
    } else {
      List<ColumnSpec> declared =
          ColumnSpec.all(entity.annotations().all(Jpa.PRIMARY_KEY_JOIN_COLUMN), entity.javaClass());
      for (Join join : joins(null, declared, entity.parent(), entity.javaClass())) {
        key.add(join.name());
      }
    }
    return key;
  }

  private void addKeyColumns(Attribute attribute, PrimaryKey id, List<@Nullable String> key) {
    Value value = attribute.value();
    if (attribute.association() != null) {
      addJoinColumns(attribute, key);
    } else if (value.storage() == Storage.EMBEDDED) {
      for (Attribute part : value.parts()) {
        addKeyColumns(part, id, key);
      }
    } else if (!id.isDerived(attribute)) {
      key.add(
          AttributeColumns.isOneColumn(attribute, value)
                  && !attribute.isFormula()
                  && !attribute.kind().isPlural()
              ? of(attribute, IdClassColumns.specOf(attribute), "")
              : null);
    }
  }

  private void addJoinColumns(Attribute attribute, List<@Nullable String> key) {
    Association association = attribute.association();
    if (association == null
        || !association.isOwning()
        || !attribute.kind().isToOne()
        || attribute.isFormula()
        || attribute.has(Jpa.PRIMARY_KEY_JOIN_COLUMN)) {
      key.add(null);
      return;
    }
    for (Join join : joins(attribute, association)) {
      key.add(join.name());
    }
  }
}
