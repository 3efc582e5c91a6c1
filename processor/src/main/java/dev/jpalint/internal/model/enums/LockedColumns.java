package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.Discriminators;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Finds the columns in the database that hold each enum value of a model. */
final class LockedColumns {
  private final Model model;
  private final Schema schema;
  private final Map<Value, List<Column>> byValue = new HashMap<>();

  LockedColumns(Model model) {
    this.model = model;
    this.schema = Schema.of(model);
    for (Column column : schema.enumColumns()) {
      byValue.computeIfAbsent(column.value(), value -> new ArrayList<>()).add(column);
    }
  }

  /** The columns of a value: one, or one for each table of a {@code TABLE_PER_CLASS} hierarchy. */
  List<LockedColumn> of(Value value) {
    List<LockedColumn> found = new ArrayList<>();
    for (Column column : byValue.getOrDefault(value, List.of())) {
      String rows = rowsOf(column, value);
      for (Table table : tablesOf(column)) {
        String tableName = logicalName(table);
        if (rows == null || tableName == null || !isPrintable(tableName + column.name() + rows)) {
          return List.of();
        }
        boolean isGuess =
            isInDoubt(tableName)
                || isInDoubt(column.name())
                || !schema.naming().hasCertainName(column);
        Attribute attribute = Objects.requireNonNull(column.attribute());
        boolean isNullable =
            column.spec().isNullable()
                && attribute.isOptional()
                && !attribute.isPartOfId()
                && column.role() != Column.Role.INDEX;
        found.add(
            new LockedColumn(
                qualifier(table) + spell(tableName),
                spell(column.name()),
                rows,
                isNullable,
                isGuess));
      }
    }
    return found;
  }

  private List<Table> tablesOf(Column column) {
    Entity entity = column.entity();
    if (entity.inheritance() != Inheritance.TABLE_PER_CLASS
        || column.table() != schema.primaryTable(entity)) {
      return List.of(column.table());
    }
    List<Table> tables = new ArrayList<>();
    for (Entity concrete : concreteFamily(entity)) {
      tables.add(schema.primaryTable(concrete));
    }
    return tables;
  }

  private static List<Entity> concreteFamily(Entity entity) {
    List<Entity> concrete = new ArrayList<>();
    for (Entity member : entity.withDescendants()) {
      if (!member.isAbstract()) {
        concrete.add(member);
      }
    }
    return concrete;
  }

  private static @Nullable String logicalName(Table table) {
    Attribute attribute = table.attribute();
    if (table.name() == null
        && attribute != null
        && attribute.kind() == AttributeKind.ELEMENT_COLLECTION) {
      return table.entity().name() + "_" + attribute.name();
    }
    return table.name();
  }

  private String qualifier(Table table) {
    Annotation declared = table.annotation();
    String name = declared == null ? null : declared.text("schema");
    return name == null || !isPrintable(name) ? "" : spell(name) + ".";
  }

  /**
   * The SQL condition that selects the rows which hold the enum. It is empty if all rows do, and
   * null if only some do and no condition can select them.
   */
  private @Nullable String rowsOf(Column column, Value value) {
    for (Column other : column.table().columnsLike(column.name())) {
      Value held = other.value();
      if (other.entity() != column.entity()
          && (held == null || !Objects.equals(StoredEnum.of(held), StoredEnum.of(value)))) {
        return discriminate(column.table(), column.entity());
      }
    }
    return "";
  }

  private @Nullable String discriminate(Table table, Entity entity) {
    String type = Discriminators.type(entity.root());
    StringJoiner values = new StringJoiner(", ");
    for (Entity concrete : concreteFamily(entity)) {
      String value = Discriminators.value(concrete);
      if (value == null || value.equals("null") || value.equals("not null")) {
        return null;
      }
      values.add(
          type.equals("INTEGER") && value.matches("-?\\d+") ? value : SqlNames.literal(value));
    }
    for (Column column : table.columns()) {
      if (column.role() == Column.Role.DISCRIMINATOR && values.length() > 0) {
        return spell(column.name()) + " IN (" + values + ")";
      }
    }
    return null;
  }

  private boolean isInDoubt(String logical) {
    return schema.naming().physicalName(logical) == null;
  }

  private String spell(String logical) {
    String physical = Objects.requireNonNullElse(schema.naming().physicalName(logical), logical);
    String bare = SqlNames.unquoted(physical);
    if (!SqlNames.isQuoted(physical)
        && isWord(bare)
        && !model.settings().has("hibernate.globally_quoted_identifiers", "true")) {
      return bare;
    }
    Database database = model.platform().database();
    String quote = database == Database.MYSQL || database == Database.MARIADB ? "`" : "\"";
    return quote + bare.replace(quote, quote + quote) + quote;
  }

  private static boolean isWord(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!Character.isLetterOrDigit(name.charAt(i)) && "_$#.".indexOf(name.charAt(i)) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPrintable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isISOControl(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
