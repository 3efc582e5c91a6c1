package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Discriminators;
import dev.jpalint.internal.model.schema.PhysicalNames;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What else the mapping does with the column of an enum: who shares it, and who refers to it. */
final class ColumnSharing {
  private final Column column;
  private final Entity entity;
  private final Schema schema;
  private final PhysicalNames names;
  private final ValueMap values;
  private final Set<String> attributes = new LinkedHashSet<>();
  private ColumnConversion.@Nullable Rows rows;
  private @Nullable String refusal;

  ColumnSharing(Column column, Table table, ValueMap values) {
    this.column = column;
    this.entity = column.entity();
    this.schema = Schema.of(entity.model());
    this.names = PhysicalNames.of(entity.model());
    this.values = values;
    compareWith(column);
    for (Table namesake : namesakesOf(table)) {
      for (Column other : namesake.columnsLike(column.name())) {
        if (schema.naming().maybeSame(column.name(), other.name())) {
          compareWith(other);
        }
      }
    }
    if (isReferenced()) {
      refusal = "it is part of a key that other columns refer to, and those need the same change";
    }
  }

  List<String> attributes() {
    return List.copyOf(attributes);
  }

  ColumnConversion.@Nullable Rows rows() {
    return rows;
  }

  @Nullable String refusal() {
    return refusal;
  }

  private Set<Table> namesakesOf(Table table) {
    Set<Table> found = new LinkedHashSet<>(List.of(table));
    List<String> schemas = names.schemaOf(table.annotation());
    for (String name : names.ofTable(table)) {
      for (Table other : schema.tablesLike(name)) {
        List<String> others = names.schemaOf(other.annotation());
        if (schemas.contains("") || others.contains("") || !Collections.disjoint(schemas, others)) {
          found.add(other);
        }
      }
    }
    return found;
  }

  private void compareWith(Column other) {
    Attribute attribute = other.attribute();
    Value held = other.value();
    Value own = Objects.requireNonNull(column.value());
    boolean isSibling =
        other.table() == column.table()
            && !entity.isSubtypeOf(other.entity())
            && !other.entity().isSubtypeOf(entity);
    boolean isSameEnum =
        held != null
            && held.storage().isEnum()
            && held.type().declaration() == own.type().declaration();
    if (isSibling && !(isSameEnum && held != null && held.storage() == own.storage())) {
      separateRows(other);
    } else if (attribute == null || held == null || held.storage() == Storage.ENTITY) {
      refusal = "it also serves as " + (attribute == null ? other : "the key of " + other);
    } else if (!isSameEnum && (other.isWritten() || values.changesType())) {
      refusal = other + " maps it as something else";
    } else {
      attributes.add(ColumnConversions.idOf(attribute, held));
    }
  }

  private void separateRows(Column other) {
    rows = rowsOfEntity();
    if (values.changesType()) {
      refusal = other + " keeps something else in it, so its type cannot change";
    } else if (rows == null) {
      refusal = other + " keeps something else in it, and no discriminator picks out the rows";
    }
  }

  private ColumnConversion.@Nullable Rows rowsOfEntity() {
    boolean isText = !Discriminators.type(entity.root()).equals("INTEGER");
    List<String> found = new ArrayList<>();
    for (Entity member : entity.withDescendants()) {
      String value = Discriminators.value(member);
      if (member.isAbstract()) {
        continue;
      } else if (value == null || !value.matches(isText ? "(?s)(?!(not )?null$).*" : "-?\\d+")) {
        return null;
      }
      found.add(value);
    }
    for (Column candidate : column.table().columns()) {
      if (candidate.role() == Column.Role.DISCRIMINATOR && !found.isEmpty()) {
        List<String> possible = names.ofColumn(candidate);
        return possible.size() == 1
            ? new ColumnConversion.Rows(possible.get(0), found, isText)
            : null;
      }
    }
    return null;
  }

  /** Whether the mapping refers to the column, with or without a constraint in the database. */
  private boolean isReferenced() {
    for (Schema.Reference reference : schema.references()) {
      if (reference.target().root() == entity.root()
          && SqlNames.areAlike(reference.columnName(), column.name())) {
        return true;
      }
    }
    if (!Objects.requireNonNull(column.attribute()).isPartOfId()) {
      return false;
    }
    for (Attribute attribute : entity.model().attributes()) {
      Association association = attribute.association();
      Entity target = association == null ? null : association.target();
      Entity owner = attribute.entity();
      if ((target != null && target.root() == entity.root())
          || (owner != null && owner.root() == entity.root() && isKeyedByOwner(attribute))) {
        return true;
      }
    }
    return entity.withDescendants().stream().anyMatch(member -> schema.tablesOf(member).size() > 1);
  }

  private static boolean isKeyedByOwner(Attribute attribute) {
    Association association = attribute.association();
    return attribute.kind().isPlural() || (association != null && association.joinTable() != null);
  }
}
