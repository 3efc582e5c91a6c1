package dev.jpalint.internal.model.migration;

/**
 * Why a part of the schema is unknown.
 *
 * @param reason a predicate whose subject is the origin, such as "is written in Java"
 */
public record Doubt(Origin origin, String reason) {
  @Override
  public String toString() {
    return origin + " " + reason;
  }
}
