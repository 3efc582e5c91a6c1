package dev.jpalint.internal.rule.migration;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.migration.ColumnDefinitions;
import dev.jpalint.internal.model.migration.Ddl;
import dev.jpalint.internal.model.migration.Removal;
import dev.jpalint.internal.model.migration.SchemaMatch;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.TableMatch;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.model.schema.SqlSpelling;
import dev.jpalint.internal.provider.MigrationHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reports a column that no migration leaves in its table. */
@AutoService(Rule.class)
public final class MissingColumn extends MigrationRule {
  public MissingColumn() {
    super(Kind.BROKEN);
  }

  @Override
  void check(SchemaMatch match, Findings findings) {
    for (TableMatch table : match.tables()) {
      Map<Declaration, List<Column>> bySite = new LinkedHashMap<>();
      for (Column column : table.missingColumns()) {
        bySite.computeIfAbsent(siteOf(column), site -> new ArrayList<>()).add(column);
      }
      bySite.forEach((site, columns) -> report(site, columns, table, match, findings));
    }
  }

  /** The columns are those of one attribute, which has several if it is embedded. */
  private static void report(
      Declaration site,
      List<Column> columns,
      TableMatch table,
      SchemaMatch match,
      Findings findings) {
    SqlTable actual = Objects.requireNonNull(table.actual());
    Column first = columns.get(0);
    List<String> names =
        columns.stream().map(column -> match.names().ofColumn(column).get(0)).toList();
    Removal removal = actual.removalOf(names.get(0));
    SqlColumn other = likelyMeant(names.get(0), removal, actual, match);
    String fault =
        "needs the column"
            + (names.size() > 1 ? "s " : " ")
            + Wording.list(names, "and")
            + " in "
            + actual.name()
            + ", "
            + (removal != null && names.size() == 1
                ? "but " + removal
                : "which neither " + actual.origin() + " nor a later migration adds");
    // Validation compares the names of columns without their case.
    boolean passesValidation =
        names.size() == 1 && other != null && other.name().equalsIgnoreCase(names.get(0));
    Attribute attribute = first.attribute();
    findings.add(
        site,
        attribute == null ? subjectOf(first) : subjectOf(Column.outermost(attribute)),
        fault,
        MigrationHarms.absent(match.isValidated() && !passesValidation),
        other == null ? adding(columns, actual, match) : renaming(first, other, actual, match));
  }

  private static Fix adding(List<Column> columns, SqlTable table, SchemaMatch match) {
    Ddl ddl = new Ddl(match);
    List<@Nullable String> statements = new ArrayList<>();
    columns.forEach(column -> statements.add(ddl.addColumn(table, column)));
    boolean needsValues = !columns.stream().allMatch(ColumnDefinitions::mayStayEmpty);
    return Fix.sql(
        "add "
            + (columns.size() > 1 ? "them" : "it")
            + (needsValues && statements.contains(null)
                ? " and give the existing rows a value"
                : "")
            + " in a new migration or, if the attribute was renamed, rename the old column to keep its values",
        statements.contains(null) ? null : String.join(" ", statements));
  }

  /** A name that is merely near may be another column's, so it gets no statement. */
  private static Fix renaming(Column column, SqlColumn other, SqlTable table, SchemaMatch match) {
    String spelled = new SqlSpelling(match.schema().database()).of(other.name());
    return Fix.sql(
        "if "
            + spelled
            + " is meant, name it in the mapping, or rename it in a new migration; otherwise add the column",
        SqlNames.areAlike(other.name(), column.name())
            ? new Ddl(match).renameColumn(table, other, column)
            : null);
  }

  /** The column that had the name, or else the one with the nearest name that nothing maps. */
  private static @Nullable SqlColumn likelyMeant(
      String name, @Nullable Removal removal, SqlTable table, SchemaMatch match) {
    Map<String, SqlColumn> unmapped = new LinkedHashMap<>();
    for (SqlColumn column : table.columns()) {
      unmapped.put(column.name(), column);
    }
    for (TableMatch other : match.inWholeModule().tables()) {
      if (other.actual() == table) {
        other.columns().forEach(column -> unmapped.remove(column.actual().name()));
      }
    }
    return unmapped.get(
        removal == null ? Wording.likely(name, unmapped.keySet()) : removal.newName());
  }
}
