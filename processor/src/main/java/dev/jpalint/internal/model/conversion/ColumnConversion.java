package dev.jpalint.internal.model.conversion;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What must happen to one physical column, or why no script can do it.
 *
 * @param name null if it is not certain
 * @param attributes all that map the column, each as its entity's qualified name and its path
 * @param rows null unless other subclasses keep something else in the column
 * @param newType the type that holds the new values, should the present one not do
 * @param definition null unless the migrations leave no doubt about the column
 * @param refusal a clause that says why the column must be converted by hand; null if it need not
 */
public record ColumnConversion(
    @Nullable ColumnName name,
    List<String> attributes,
    ValueMap values,
    @Nullable Rows rows,
    Presence presence,
    String newType,
    @Nullable ColumnFacts definition,
    @Nullable String refusal) {
  /** What a script may find in the place of the column, from the least to the most. */
  public enum Presence {
    IN_TABLE,
    /** The entity is read-only, so a view is taken to show rows that are converted elsewhere. */
    IN_TABLE_OR_VIEW,
    /** It is a column of an audit table that Envers may or may not keep. */
    OPTIONAL
  }

  /** The rows whose discriminator has one of some values. */
  public record Rows(String discriminator, List<String> values, boolean isText) {}

  /** A column whose name is not known. */
  public static ColumnConversion unnamed(String attribute, ValueMap values, String refusal) {
    return new ColumnConversion(
        null, List.of(attribute), values, null, Presence.IN_TABLE, "", null, refusal);
  }

  ColumnConversion at(ColumnName other, Presence otherPresence) {
    return new ColumnConversion(
        other, attributes, values, rows, otherPresence, newType, definition, refusal);
  }

  ColumnConversion defined(@Nullable ColumnFacts known) {
    return new ColumnConversion(name, attributes, values, rows, presence, newType, known, refusal);
  }

  /** The same with a refusal, unless it has one already. */
  ColumnConversion refused(@Nullable String reason) {
    return refusal != null
        ? this
        : new ColumnConversion(
            name, attributes, values, rows, presence, newType, definition, reason);
  }

  /** Joins two conversions that do the same to one column. */
  ColumnConversion and(ColumnConversion other) {
    Set<String> all = new LinkedHashSet<>(attributes);
    all.addAll(other.attributes);
    return new ColumnConversion(
        name,
        List.copyOf(all),
        values,
        rows,
        presence.compareTo(other.presence) < 0 ? presence : other.presence,
        newType,
        Objects.equals(definition, other.definition) ? definition : null,
        refusal);
  }

  /** Whether both are certain to name the same column. */
  boolean isSameColumn(ColumnConversion other) {
    return name != null
        && other.name != null
        && (name.equals(other.name)
            || (definition != null
                && other.definition != null
                && definition.schema().equals(other.definition.schema())
                && name.table().equals(other.name.table())
                && name.column().equals(other.name.column())));
  }

  /** Whether the two may reach the same values in the same rows. */
  public boolean mayOverlap(ColumnConversion other) {
    boolean isApart =
        (rows != null
                && other.rows != null
                && Collections.disjoint(rows.values(), other.rows.values()))
            || (definition != null
                && other.definition != null
                && !definition.schema().isEmpty()
                && !other.definition.schema().isEmpty()
                && !definition.schema().equals(other.definition.schema()));
    return name != null && other.name != null && name.resembles(other.name) && !isApart;
  }
}
