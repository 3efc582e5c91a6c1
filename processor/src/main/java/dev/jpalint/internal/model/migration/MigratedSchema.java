package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.Database;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a database holds after the migrations have run, as far as their text shows it. */
public final class MigratedSchema {
  private final Database database;
  private final Dialect dialect;
  private final Namespace<SqlTable> tables;
  private final Namespace<SqlSequence> sequences;
  private final Namespace<UserType> types;
  private @Nullable Doubt gap;
  private boolean setsSearchPath;
  private boolean hasOwnCasts;

  public MigratedSchema(Database database) {
    this.database = database;
    this.dialect = Dialect.of(database);
    this.tables = new Namespace<>(dialect);
    this.sequences = new Namespace<>(dialect);
    this.types = new Namespace<>(dialect);
  }

  public Database database() {
    return database;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** The tables and views. */
  public Namespace<SqlTable> tables() {
    return tables;
  }

  public Namespace<SqlSequence> sequences() {
    return sequences;
  }

  public Namespace<UserType> types() {
    return types;
  }

  /**
   * Why the database may hold tables and sequences that are not recorded; null if it holds none.
   */
  public @Nullable Doubt gap() {
    return gap;
  }

  /** Whether a script sets where later connections look for tables, as {@code ALTER ROLE} can. */
  public boolean setsSearchPath() {
    return setsSearchPath;
  }

  public void noteSearchPathIsSet() {
    setsSearchPath = true;
  }

  /** Whether a script creates a cast, with which a column may take values of another type. */
  public boolean hasOwnCasts() {
    return hasOwnCasts;
  }

  public void noteOwnCast() {
    hasOwnCasts = true;
  }

  /** Records that the database may hold more than the migrations create. */
  public void markIncomplete(Doubt cause) {
    if (gap == null) {
      gap = cause;
    }
  }

  /** Records that anything may have changed. What later statements create is known again. */
  public void markUnknown(Doubt cause) {
    markIncomplete(cause);
    for (Namespace<?> namespace : List.of(tables, sequences, types)) {
      for (SchemaObject object : namespace.all()) {
        object.markUnknown(cause);
      }
    }
  }
}
