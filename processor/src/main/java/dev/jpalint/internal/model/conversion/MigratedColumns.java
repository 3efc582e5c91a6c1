package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.SchemaMatch;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.SqlType;
import dev.jpalint.internal.model.schema.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Completes the conversion of a column with what the migrations know of it. */
final class MigratedColumns {
  private final SchemaMatch match;
  private final MigratedSchema schema;
  private final ColumnConversion draft;
  private final ValueMap values;

  private MigratedColumns(SchemaMatch match, ColumnConversion draft) {
    this.match = match;
    this.schema = match.schema();
    this.draft = draft;
    this.values = draft.values();
  }

  /** Null if there is nothing to convert. Where histories differ, the script must look itself. */
  static @Nullable ColumnConversion complete(Model model, Place place, ColumnConversion draft) {
    List<@Nullable ColumnConversion> results = new ArrayList<>();
    for (SchemaMatch match : SchemaMatch.allOf(model)) {
      if (match.schema().database() != model.platform().database()) {
        return draft;
      }
      results.add(new MigratedColumns(match, draft).complete(place));
    }
    return results.stream().distinct().count() == 1 ? results.get(0) : draft;
  }

  private @Nullable ColumnConversion complete(Place place) {
    Table mapped = place.table();
    SqlTable table =
        mapped == null ? match.table(place.schemas(), place.tables()) : match.table(mapped);
    SqlColumn column = table == null ? null : match.column(table, place.column());
    boolean isCertain = schema.gap() == null && !match.isExtendedByProvider();
    if (table != null && table.isView() && table.doubt() == null) {
      return place.presence() == ColumnConversion.Presence.IN_TABLE_OR_VIEW
          ? null
          : draft.refused("it is a view that the entity may write, so convert the table behind it");
    } else if (table == null || column == null) {
      boolean isAbsent =
          isCertain && draft.name() != null && (table == null || table.doubt() == null);
      return isAbsent && place.presence() == ColumnConversion.Presence.OPTIONAL ? null : draft;
    }
    String qualifier = qualifierOf(table, place.schemas());
    if (qualifier == null || table.doubt() != null || column.doubt() != null) {
      return draft;
    }
    return draft
        .at(new ColumnName(qualifier, table.name(), column.name()), place.presence())
        .defined(isCertain ? definitionOf(table, column) : null)
        .refused(refusalOf(table, column));
  }

  /** The schema that a statement must name; null if the provider may use another table. */
  private @Nullable String qualifierOf(SqlTable table, List<String> possible) {
    Dialect dialect = schema.dialect();
    if (possible.equals(List.of(""))) {
      if (table.schema().equals(SchemaObject.UNKNOWN_SCHEMA)
          || table.schema().equals(dialect.defaultSchema())) {
        return "";
      }
      return table.schema().equals(match.history().connectionSchema()) ? table.schema() : null;
    }
    return possible.contains(table.schema()) ? table.schema() : null;
  }

  private @Nullable String refusalOf(SqlTable table, SqlColumn column) {
    if (!table.hasTransactions()) {
      return "the engine of its table cannot roll back";
    } else if (column.type().name().endsWith("array")) {
      return "it holds an array";
    } else if (column.generation() != SqlColumn.Generation.NONE) {
      return "the database computes it";
    } else if (schema.tables().all().stream().anyMatch(other -> other.children().contains(table))) {
      return "its table inherits it from another one";
    }
    for (SqlConstraint constraint : table.constraintsOn(column)) {
      String use = constraint.isCertain() ? obstacleOf(constraint) : null;
      if (use != null) {
        return constraint.origin() + " makes it part of " + use;
      }
    }
    String value = column.defaultValue();
    if (draft.rows() == null
        && column.defaultSql() != null
        && (value == null || !values.targets().containsKey(value))) {
      return "its default, " + column.defaultSql() + ", stands for no constant that remains";
    } else if (column.type().userType() != null && !values.changesType() && values.hasChain()) {
      return "labels of its enum type would have to change places";
    }
    return null;
  }

  private static @Nullable String obstacleOf(SqlConstraint constraint) {
    return switch (constraint.kind()) {
      case PRIMARY_KEY, UNIQUE -> null;
      case FOREIGN_KEY, REFERENCED -> "a foreign key";
      case CHECK, NULL_CHECK ->
          constraint.columns().size() > 1 ? "a check over several columns" : null;
      case EXPRESSION -> "a partial index, a computed column or a partition key";
    };
  }

  /** Null if some part is beyond what static SQL can restate. */
  private @Nullable ColumnFacts definitionOf(SqlTable table, SqlColumn column) {
    SqlType type = column.type();
    boolean fits = type.isText() || type.isEnum() || (type.isInteger() && !values.wasText());
    if (!type.isKnown() || !fits || !table.children().isEmpty()) {
      return null;
    }
    List<ColumnFacts.Check> checks = new ArrayList<>();
    boolean isInKey = false;
    for (SqlConstraint constraint : table.constraintsOn(column)) {
      List<String> allowed = constraint.allowed();
      if (constraint.isKey()) {
        isInKey = true;
      } else if (allowed == null
          || values.allowedAfter(allowed).isEmpty()
          || !constraint.isCertain()
          || type.isEnum()
          || (constraint.name() == null && !constraint.isInColumn())) {
        return null;
      } else {
        String name = constraint.isInColumn() ? null : constraint.name();
        checks.add(new ColumnFacts.Check(name, allowed));
      }
    }
    return new ColumnFacts(
        table.schema(),
        familyOf(type),
        type.written(),
        type.maxLength(),
        List.copyOf(type.labels()),
        column.isNotNull(),
        column.defaultValue(),
        column.collationSql(),
        column.otherOptionsSql(),
        checks,
        isInKey,
        table.columns().stream()
            .filter(SqlColumn::isStampedOnUpdate)
            .map(SqlColumn::name)
            .toList());
  }

  private static ColumnFacts.Family familyOf(SqlType type) {
    if (type.isEnum()) {
      return ColumnFacts.Family.ENUM;
    }
    return type.isText() ? ColumnFacts.Family.TEXT : ColumnFacts.Family.INTEGER;
  }
}
