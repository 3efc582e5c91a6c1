package dev.jpalint.internal.model;

/** Where the values of a generated id come from. */
public enum Strategy {
  /** A number from whatever the provider and the database prefer. */
  AUTO,
  SEQUENCE,
  TABLE,
  IDENTITY,
  UUID,
  /** A generator that takes the value from the application or from an association. */
  ASSIGNED,
  /** A provider's or the user's own generator, or one that is not in view. */
  CUSTOM;

  /** Whether the provider draws a number and converts it to the type of the id. */
  public boolean drawsNumbers() {
    return this == AUTO || this == SEQUENCE || this == TABLE;
  }
}
