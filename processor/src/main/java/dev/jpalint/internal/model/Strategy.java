package dev.jpalint.internal.model;

/** Where the values of a generated id come from. */
public enum Strategy {
  /** A number, generated in whichever way the provider prefers for the database. */
  AUTO,
  SEQUENCE,
  TABLE,
  IDENTITY,
  UUID,
  /** A generator that takes the value from the application or from an association. */
  ASSIGNED,
  /** A provider-specific or user-defined generator, or a generator that jpalint cannot find. */
  CUSTOM;

  /** Whether the provider generates a number and converts it to the type of the id. */
  public boolean isNumeric() {
    return this == AUTO || this == SEQUENCE || this == TABLE;
  }
}
