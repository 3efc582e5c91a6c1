package dev.jpalint.internal.model.migration;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A constraint of a table, or anything else that depends on the values in some of its columns.
 *
 * @param name null if the database chooses a name that jpalint cannot foresee
 * @param allowed for a check that does nothing but list the values of one column, those values with
 *     no quotes; otherwise null
 * @param isInColumn whether it is a check that MariaDB keeps as a part of the column's definition
 * @param isCertain false if it may never have been added, or may have been dropped
 */
public record SqlConstraint(
    Kind kind,
    @Nullable String name,
    List<SqlColumn> columns,
    @Nullable List<String> allowed,
    boolean isInColumn,
    boolean isCertain,
    Origin origin) {

  /** What the constraint does. */
  public enum Kind {
    PRIMARY_KEY,
    UNIQUE,
    /** The columns of a foreign key. */
    FOREIGN_KEY,
    /** The columns that a foreign key of this or another table refers to. */
    REFERENCED,
    CHECK,
    /** A check that tests for NULL, and so may keep it out. */
    NULL_CHECK,
    /** The columns in the condition of an index, in a computed column or in a partition key. */
    EXPRESSION
  }

  public boolean isKey() {
    return kind == Kind.PRIMARY_KEY || kind == Kind.UNIQUE;
  }

  public SqlConstraint named(@Nullable String newName) {
    return new SqlConstraint(kind, newName, columns, allowed, isInColumn, isCertain, origin);
  }

  public SqlConstraint on(List<SqlColumn> otherColumns) {
    return new SqlConstraint(kind, name, otherColumns, allowed, isInColumn, isCertain, origin);
  }

  public SqlConstraint uncertain() {
    return new SqlConstraint(kind, name, columns, allowed, isInColumn, false, origin);
  }
}
