package dev.jpalint.internal.cli;

import java.util.Objects;

/** Thrown for an argument so wrong that the run cannot go on. */
final class BadInput extends RuntimeException {
  BadInput(String reason) {
    super(reason);
  }

  String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
