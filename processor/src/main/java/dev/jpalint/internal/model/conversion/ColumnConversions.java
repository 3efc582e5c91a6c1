package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.PhysicalNames;
import dev.jpalint.internal.model.schema.Schema;
import dev.jpalint.internal.model.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the physical columns that hold an attribute's enum, and what each of them needs. */
public final class ColumnConversions {
  private static final Set<Database> SUPPORTED =
      Set.of(Database.POSTGRESQL, Database.MYSQL, Database.MARIADB, Database.H2);
  private static final List<AnnotationName> READ_ONLY =
      List.of(Hibernate.IMMUTABLE, Library.ECLIPSELINK.annotation("ReadOnly"));

  private final Model model;
  private final Database database;
  private final Schema schema;
  private final PhysicalNames names;
  private final Map<Value, List<Column>> byValue = new HashMap<>();

  private ColumnConversions(Model model) {
    this.model = model;
    this.database = model.platform().database();
    this.schema = Schema.of(model);
    this.names = PhysicalNames.of(model);
    for (Column column : schema.enumColumns()) {
      byValue.computeIfAbsent(column.value(), value -> new ArrayList<>()).add(column);
    }
  }

  /** The columns of one value of an attribute, with those of audit tables and without views. */
  public static List<ColumnConversion> of(Attribute attribute, Value value, ValueMap values) {
    return attribute
        .model()
        .derived(ColumnConversions.class, ColumnConversions::new)
        .find(attribute, value, values);
  }

  /** The attribute as {@link ColumnConversion#attributes()} lists it. */
  public static String idOf(Attribute attribute, @Nullable Value value) {
    boolean isKey = value != null && value == attribute.key();
    return attribute.owner().javaClass().qualifiedName()
        + "."
        + attribute.path()
        + (isKey ? "[key]" : "");
  }

  private List<ColumnConversion> find(Attribute attribute, Value value, ValueMap values) {
    List<Column> columns = byValue.getOrDefault(value, List.of());
    if (columns.isEmpty()) {
      String reason =
          attribute.entity() == null
              ? "no entity of this module has the attribute"
              : value == attribute.value().packed()
                  ? "it holds an array"
                  : "the mapping does not show which column it is";
      return List.of(ColumnConversion.unnamed(idOf(attribute, value), values, reason));
    }
    List<ColumnConversion> found = new ArrayList<>();
    for (Column column : columns) {
      for (Table table : tablesOf(column)) {
        if (table.attribute() != null || !table.entity().isView()) {
          add(attribute, value, column, table, values, found);
        }
      }
    }
    return found;
  }

  private void add(
      Attribute attribute,
      Value value,
      Column column,
      Table table,
      ValueMap values,
      List<ColumnConversion> found) {
    ColumnSharing sharing = new ColumnSharing(column, table, values);
    Auditing auditing = new Auditing(attribute, column, table);
    ColumnConversion.Presence presence =
        isReadOnly(table)
            ? ColumnConversion.Presence.IN_TABLE_OR_VIEW
            : ColumnConversion.Presence.IN_TABLE;
    ColumnConversion draft =
        new ColumnConversion(
                null,
                sharing.attributes(),
                values,
                sharing.rows(),
                presence,
                NewTypes.of(model, value, values),
                null,
                refusalOf(attribute, values))
            .refused(sharing.refusal())
            .refused(auditing.doubt());
    List<Place> places = new ArrayList<>();
    places.add(
        new Place(
            names.schemaOf(table.annotation()), names.ofTable(table), column, table, presence));
    places.addAll(auditing.places());
    for (Place place : places) {
      ColumnConversion conversion = MigratedColumns.complete(model, place, named(draft, place));
      if (conversion != null) {
        found.add(conversion.refused(refusalOfNames(conversion)));
      }
    }
  }

  private ColumnConversion named(ColumnConversion draft, Place place) {
    List<String> columns = names.ofColumn(place.column());
    return place.schemas().size() == 1 && place.tables().size() == 1 && columns.size() == 1
        ? draft.at(
            new ColumnName(place.schemas().get(0), place.tables().get(0), columns.get(0)),
            place.presence())
        : draft;
  }

  /** Each concrete class of a {@code TABLE_PER_CLASS} hierarchy has the column in its own table. */
  private List<Table> tablesOf(Column column) {
    Entity entity = column.entity();
    if (entity.inheritance() != Inheritance.TABLE_PER_CLASS
        || column.table() != schema.primaryTable(entity)) {
      return List.of(column.table());
    }
    return entity.withDescendants().stream()
        .map(schema::primaryTable)
        .filter(Table::exists)
        .toList();
  }

  private static boolean isReadOnly(Table table) {
    return READ_ONLY.stream()
        .anyMatch(marker -> table.entity().root().findInMappedClasses(marker) != null);
  }

  private @Nullable String refusalOf(Attribute attribute, ValueMap values) {
    if (database == Database.UNKNOWN) {
      return "the database is not known, so set the option database";
    } else if (!SUPPORTED.contains(database)) {
      return "jpalint writes no SQL for " + database;
    } else if (attribute.has(Hibernate.COLUMN_TRANSFORMER)) {
      return "a @ColumnTransformer stands between it and the attribute";
    } else if (values.targets().isEmpty()) {
      return "none of its values stands for a constant that is known to remain";
    }
    return null;
  }

  /** Refuses text that a client, a migration tool or a setting of the server could misread. */
  private static @Nullable String refusalOfNames(ColumnConversion column) {
    ColumnName name = column.name();
    if (name == null) {
      return "its name depends on a naming strategy or a setting that is not visible";
    }
    ColumnFacts definition = column.definition();
    String text =
        name
            + " "
            + column.rows()
            + column.values().allValues()
            + (definition == null ? "" : definition.labels());
    return text.contains("\\")
            || text.contains("${")
            || text.chars().anyMatch(Character::isISOControl)
        ? "a name or a value holds a backslash, a placeholder or a control character"
        : null;
  }
}
