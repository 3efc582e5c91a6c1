package dev.jpalint.verification.migration;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.model.migration.SqlType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Holds all that a replayed schema claims without doubt against a real database. */
final class Comparison {
  private final MigratedSchema schema;
  private final Catalog catalog;
  private final List<String> differences = new ArrayList<>();

  Comparison(MigratedSchema schema, Catalog catalog) {
    this.schema = schema;
    this.catalog = catalog;
    compareNames("table", schema.tables().all(), catalog.tables().keySet());
    compareNames("sequence", schema.sequences().all(), catalog.steps().keySet());
    for (SqlTable table : schema.tables().all()) {
      compare(table);
    }
    for (SqlSequence sequence : schema.sequences().all()) {
      if (sequence.doubt() == null) {
        expect("step of " + key(sequence), sequence.step(), catalog.steps().get(key(sequence)));
      }
    }
  }

  List<String> differences() {
    return differences;
  }

  private void compareNames(String kind, List<? extends SchemaObject> replayed, Set<String> real) {
    Set<String> others = new TreeSet<>(real);
    for (SchemaObject object : replayed) {
      others.remove(key(object));
      if (object.doubt() == null) {
        expect(kind + " " + key(object) + " exists", true, real.contains(key(object)));
      }
    }
    if (schema.gap() == null) {
      expect("any other " + kind, Set.of(), others);
    }
  }

  private void compare(SqlTable table) {
    Map<String, Catalog.Column> real = catalog.tables().getOrDefault(key(table), Map.of());
    Set<String> others = new TreeSet<>(real.keySet());
    for (SqlColumn column : table.columns()) {
      others.remove(column.name());
      String subject = key(table) + "." + column.name();
      if (column.doubt() == null
          && expect(subject + " exists", true, real.containsKey(column.name()))) {
        compare(subject, column, real.get(column.name()));
      }
    }
    if (table.doubt() == null) {
      expect("any other column of " + key(table), Set.of(), others);
    }
    List<String> checks = catalog.checks().getOrDefault(key(table), List.of());
    for (SqlConstraint check : table.constraints()) {
      if (isNamedCheck(check)) {
        expect("check " + check.name() + " among " + checks, true, checks.contains(check.name()));
      }
    }
  }

  private static boolean isNamedCheck(SqlConstraint check) {
    return (check.kind() == SqlConstraint.Kind.CHECK
            || check.kind() == SqlConstraint.Kind.NULL_CHECK)
        && check.name() != null
        && check.isCertain()
        && check.columns().stream().allMatch(column -> column.doubt() == null);
  }

  private void compare(String subject, SqlColumn column, Catalog.Column real) {
    SqlType type = column.type();
    expect(subject + " is NOT NULL", column.isNotNull(), real.isNotNull());
    boolean isFilled =
        column.defaultSql() != null || column.generation() != SqlColumn.Generation.NONE;
    expect(subject + " has a default or is generated", isFilled, real.isFilled());
    if (!type.isKnown()) {
      return;
    }
    // MariaDB's JSON is another name for LONGTEXT.
    boolean isAlias = schema.dialect() == Dialect.MYSQL && type.name().equals("json");
    expect("type of " + subject, isAlias ? "longtext" : type.name(), real.type());
    if (type.name().equals("numeric") && type.size() > 0) {
      expect("precision of " + subject, (long) type.size(), real.size());
      expect("scale of " + subject, (long) type.scale(), real.scale());
    } else if (type.maxLength() > 0) {
      expect("length of " + subject, (long) type.maxLength(), real.size());
    } else if (type.isEnum()) {
      expect("labels of " + subject, sorted(type.labels()), sorted(real.labels()));
    }
  }

  private static List<String> sorted(Collection<String> labels) {
    return labels.stream().sorted().toList();
  }

  private String key(SchemaObject object) {
    return (schema.dialect() == Dialect.MYSQL ? "" : object.schema()) + "." + object.name();
  }

  private boolean expect(String fact, Object replayed, Object real) {
    boolean agrees = Objects.equals(replayed, real);
    if (!agrees) {
      differences.add(fact + ": replayed " + replayed + ", really " + real);
    }
    return agrees;
  }
}
