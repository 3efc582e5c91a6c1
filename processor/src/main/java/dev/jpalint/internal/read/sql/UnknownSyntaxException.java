package dev.jpalint.internal.read.sql;

/** Stops the reading of a statement, or a part of one, that the parser does not know. */
final class UnknownSyntaxException extends RuntimeException {
  UnknownSyntaxException() {
    super(null, null, false, false);
  }
}
