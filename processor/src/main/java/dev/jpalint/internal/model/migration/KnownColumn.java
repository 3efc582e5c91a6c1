package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.schema.Column;

/** A column of the mapping, with the column that the migrations give it. */
public record KnownColumn(SchemaMatch match, Column mapped, SqlTable table, SqlColumn actual) {
  /** The column as messages write it: {@code parcel.status}. */
  @Override
  public String toString() {
    return table.name() + "." + actual.name();
  }
}
