package dev.jpalint.internal.model.migration;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A table or a view in the database. */
public final class SqlTable extends SchemaObject {
  private final Dialect dialect;
  private final Map<String, SqlColumn> columns = new LinkedHashMap<>();
  private final Map<String, Removal> removals = new HashMap<>();
  private final List<SqlConstraint> constraints = new ArrayList<>();
  private final List<SqlTable> children = new ArrayList<>();
  private boolean isView;
  private boolean hasInsertTrigger;
  private boolean hasTransactions = true;

  public SqlTable(Dialect dialect, String schema, String name, Origin origin) {
    super(schema, name, origin);
    this.dialect = dialect;
  }

  public Collection<SqlColumn> columns() {
    return Collections.unmodifiableCollection(columns.values());
  }

  public @Nullable SqlColumn column(String storedName) {
    return columns.get(dialect.key(storedName));
  }

  /** What last became of a column with this name, if one was dropped or renamed. */
  public @Nullable Removal removalOf(String storedName) {
    return removals.get(dialect.key(storedName));
  }

  public void add(SqlColumn column) {
    columns.put(dialect.key(column.name), column);
  }

  /** Drops a column, and with it the constraints that it is a part of. */
  public void drop(SqlColumn column, Origin origin) {
    remove(column, new Removal(origin, null));
    constraints.removeIf(constraint -> constraint.columns().contains(column));
  }

  public void rename(SqlColumn column, String newName, Origin origin) {
    remove(column, new Removal(origin, newName));
    column.name = newName;
    add(column);
  }

  private void remove(SqlColumn column, Removal removal) {
    // While two columns swap their names, the old name may already belong to the other one.
    columns.remove(dialect.key(column.name), column);
    removals.put(dialect.key(column.name), removal);
  }

  /** The constraints, in a list that the replay changes. */
  public List<SqlConstraint> constraints() {
    return constraints;
  }

  public List<SqlConstraint> constraintsOn(SqlColumn column) {
    List<SqlConstraint> found = new ArrayList<>();
    for (SqlConstraint constraint : constraints) {
      if (constraint.columns().contains(column)) {
        found.add(constraint);
      }
    }
    return found;
  }

  /**
   * The partitions and the tables that inherit from this one, in a list that the replay changes.
   */
  public List<SqlTable> children() {
    return children;
  }

  /** This table and all whose rows a statement on it reaches, each once. */
  public List<SqlTable> withDescendants() {
    List<SqlTable> family = new ArrayList<>(List.of(this));
    Set<SqlTable> seen = new HashSet<>(family);
    for (int i = 0; i < family.size(); i++) {
      for (SqlTable child : family.get(i).children) {
        if (seen.add(child)) {
          family.add(child);
        }
      }
    }
    return family;
  }

  public boolean isView() {
    return isView;
  }

  public void setView() {
    isView = true;
  }

  /** Whether a trigger or a rule may fill the columns of a new row. */
  public boolean hasInsertTrigger() {
    return hasInsertTrigger;
  }

  /** Whether a new row is certain to get only what the insert and the defaults give it. */
  public boolean takesInsertsAsWritten() {
    return doubt() == null && !hasInsertTrigger;
  }

  public void setHasInsertTrigger() {
    hasInsertTrigger = true;
  }

  /** False for a table of a MySQL engine that cannot roll back. */
  public boolean hasTransactions() {
    return hasTransactions;
  }

  public void setHasTransactions(boolean transactions) {
    hasTransactions = transactions;
  }

  @Override
  public void markUnknown(Doubt cause) {
    markIncomplete(cause);
    for (SqlColumn column : columns.values()) {
      column.markUnknown(cause);
    }
  }
}
