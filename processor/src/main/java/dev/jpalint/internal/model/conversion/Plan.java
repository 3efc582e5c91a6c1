package dev.jpalint.internal.model.conversion;

import dev.jpalint.internal.model.Database;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Joins the conversions of all findings, so that each column is converted once. A finding is
 * converted whole or not at all, and a refusal spreads to the findings that share a column.
 */
public final class Plan {
  private final Database database;
  private final List<Conversion> converted = new ArrayList<>();
  private final List<Conversion> refused = new ArrayList<>();

  public Plan(List<Conversion> conversions) {
    this.database =
        conversions.stream()
            .filter(conversion -> !isRefused(conversion))
            .map(Conversion::database)
            .findFirst()
            .orElse(Database.UNKNOWN);
    List<Conversion> all = new ArrayList<>();
    for (Conversion conversion : new LinkedHashSet<>(conversions)) {
      all.add(withoutColumnsNamedElsewhere(conversion, conversions));
    }
    Map<String, List<ColumnConversion>> namesakes = byName(all);
    for (Conversion conversion : all) {
      converted.add(refuse(conversion, column -> conflictOf(conversion, column, namesakes)));
    }
    while (converted.stream().anyMatch(Plan::isRefused)) {
      List<Conversion> latest = converted.stream().filter(Plan::isRefused).toList();
      refused.addAll(latest);
      converted.removeIf(Plan::isRefused);
      Map<String, List<ColumnConversion>> left = byName(latest);
      converted.replaceAll(conversion -> refuse(conversion, column -> sharing(column, left)));
    }
  }

  /** The one database that the script is for. */
  public Database database() {
    return database;
  }

  public List<Conversion> converted() {
    return Collections.unmodifiableList(converted);
  }

  /** The findings that are left alone. Each has at least one column with a refusal. */
  public List<Conversion> refused() {
    return Collections.unmodifiableList(refused);
  }

  /** The columns to convert. Two of them may still be one, if only one of them names its schema. */
  public List<ColumnConversion> columns() {
    List<ColumnConversion> columns = new ArrayList<>();
    for (List<ColumnConversion> namesakes : byName(converted).values()) {
      int first = columns.size();
      for (ColumnConversion column : namesakes) {
        int i = first;
        while (i < columns.size()
            && !(columns.get(i).isSameColumn(column) && columns.get(i).mayOverlap(column))) {
          i++;
        }
        if (i < columns.size()) {
          columns.set(i, columns.get(i).and(column));
        } else {
          columns.add(column);
        }
      }
    }
    return columns;
  }

  private static boolean isRefused(Conversion conversion) {
    return conversion.columns().stream().anyMatch(column -> column.refusal() != null);
  }

  /** The module of an enum cannot name the columns of other modules, but their own compiles do. */
  private static Conversion withoutColumnsNamedElsewhere(Conversion own, List<Conversion> all) {
    List<ColumnConversion> columns = new ArrayList<>(own.columns());
    columns.removeIf(
        unnamed ->
            unnamed.name() == null
                && all.stream()
                    .filter(other -> !other.equals(own) && other.title().equals(own.title()))
                    .flatMap(other -> other.columns().stream())
                    .anyMatch(
                        named ->
                            named.name() != null
                                && named.attributes().containsAll(unnamed.attributes())
                                && named.values().agreesWith(unnamed.values())));
    return new Conversion(own.title(), own.database(), own.assumptions(), columns);
  }

  private @Nullable String conflictOf(
      Conversion conversion, ColumnConversion column, Map<String, List<ColumnConversion>> all) {
    if (database != Database.UNKNOWN && conversion.database() != database) {
      return "it is in " + conversion.database() + ", and this script is for " + database;
    }
    for (ColumnConversion other : overlapping(column, all)) {
      ColumnName name = Objects.requireNonNull(column.name());
      ColumnName otherName = Objects.requireNonNull(other.name());
      if (!column.values().agreesWith(other.values())
          || !Objects.equals(column.rows(), other.rows())) {
        return "the attributes that map it disagree on what it must hold";
      } else if (!name.table().equals(otherName.table())
          || !name.column().equals(otherName.column())) {
        return "it may or may not be the same as " + otherName;
      }
    }
    return null;
  }

  private static @Nullable String sharing(
      ColumnConversion column, Map<String, List<ColumnConversion>> left) {
    return overlapping(column, left).isEmpty()
        ? null
        : "it also belongs to another finding that is not converted";
  }

  private static Conversion refuse(
      Conversion conversion, Function<ColumnConversion, @Nullable String> reason) {
    return new Conversion(
        conversion.title(),
        conversion.database(),
        conversion.assumptions(),
        conversion.columns().stream().map(column -> column.refused(reason.apply(column))).toList());
  }

  private static List<ColumnConversion> overlapping(
      ColumnConversion column, Map<String, List<ColumnConversion>> byName) {
    return byName.getOrDefault(keyOf(column), List.of()).stream()
        .filter(column::mayOverlap)
        .toList();
  }

  private static Map<String, List<ColumnConversion>> byName(List<Conversion> conversions) {
    Map<String, List<ColumnConversion>> byName = new LinkedHashMap<>();
    for (Conversion conversion : conversions) {
      for (ColumnConversion column : conversion.columns()) {
        byName.computeIfAbsent(keyOf(column), key -> new ArrayList<>()).add(column);
      }
    }
    return byName;
  }

  private static String keyOf(ColumnConversion column) {
    ColumnName name = column.name();
    return name == null ? "" : (name.table() + "." + name.column()).toLowerCase(Locale.ROOT);
  }
}
