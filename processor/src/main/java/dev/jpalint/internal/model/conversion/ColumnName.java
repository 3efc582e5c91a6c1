package dev.jpalint.internal.model.conversion;

/**
 * A physical column, with its names as the database stores them.
 *
 * @param schema on MySQL the database; empty for that of the connection
 */
public record ColumnName(String schema, String table, String column) {
  /**
   * Whether the names are equal, except perhaps for their case or for a schema that is left out.
   */
  public boolean resembles(ColumnName other) {
    return table.equalsIgnoreCase(other.table)
        && column.equalsIgnoreCase(other.column)
        && (schema.equalsIgnoreCase(other.schema) || schema.isEmpty() || other.schema.isEmpty());
  }

  @Override
  public String toString() {
    return (schema.isEmpty() ? "" : schema + ".") + table + "." + column;
  }
}
