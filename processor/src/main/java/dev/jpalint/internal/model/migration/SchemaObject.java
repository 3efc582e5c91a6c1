package dev.jpalint.internal.model.migration;

import org.jspecify.annotations.Nullable;

/** A table, view, sequence or type. Its names are spelled as the database stores them. */
public abstract sealed class SchemaObject permits SqlTable, SqlSequence, UserType {
  /** Stands for a schema, or on MySQL a database, whose name is not visible. */
  public static final String UNKNOWN_SCHEMA = "";

  String schema;
  String name;
  Origin origin;
  private @Nullable Doubt doubt;

  SchemaObject(String schema, String name, Origin origin) {
    this.schema = schema;
    this.name = name;
    this.origin = origin;
  }

  public final String schema() {
    return schema;
  }

  public final String name() {
    return name;
  }

  /** The statement that gave the object its present name. */
  public final Origin origin() {
    return origin;
  }

  /** Why the object may be absent, or may differ from what is recorded; null if it is known. */
  public final @Nullable Doubt doubt() {
    return doubt;
  }

  /** Records that nothing about the object is certain any longer. The first cause is kept. */
  public void markUnknown(Doubt cause) {
    markIncomplete(cause);
  }

  /** Records that the object may have more parts than are recorded. */
  public final void markIncomplete(Doubt cause) {
    if (doubt == null) {
      doubt = cause;
    }
  }
}
