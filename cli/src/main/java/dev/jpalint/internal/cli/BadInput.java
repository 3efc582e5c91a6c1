package dev.jpalint.internal.cli;

import java.util.Objects;

/** An argument that makes the whole run pointless. */
final class BadInput extends RuntimeException {
  BadInput(String reason) {
    super(reason);
  }

  String reason() {
    return Objects.requireNonNull(getMessage());
  }
}
