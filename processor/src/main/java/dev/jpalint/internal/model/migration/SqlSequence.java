package dev.jpalint.internal.model.migration;

import org.jspecify.annotations.Nullable;

/** A sequence in the database. */
public final class SqlSequence extends SchemaObject {
  private long step = 1;
  private Origin stepOrigin;
  private @Nullable SqlColumn owner;
  private boolean belongsToIdentity;

  public SqlSequence(String schema, String name, Origin origin) {
    super(schema, name, origin);
    this.stepOrigin = origin;
  }

  public long step() {
    return step;
  }

  public Origin stepOrigin() {
    return stepOrigin;
  }

  public void setStep(long newStep, Origin origin) {
    step = newStep;
    stepOrigin = origin;
  }

  /** The column with which the sequence is dropped. */
  public @Nullable SqlColumn owner() {
    return owner;
  }

  public void setOwner(@Nullable SqlColumn column) {
    owner = column;
  }

  /** Whether it serves an identity column. PostgreSQL hides such a sequence from its listing. */
  public boolean belongsToIdentity() {
    return belongsToIdentity;
  }

  public void setBelongsToIdentity() {
    belongsToIdentity = true;
  }
}
