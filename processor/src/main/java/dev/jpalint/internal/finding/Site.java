package dev.jpalint.internal.finding;

import dev.jpalint.internal.model.code.Declaration;
import java.nio.file.Path;

/** Where a finding sits. */
public sealed interface Site {
  /** On a class or a member. */
  record InCode(Declaration declaration) implements Site {}

  /**
   * In a file that is not Java.
   *
   * @param line from 1, or 0 for the file as a whole
   * @param subject what on that line is meant, such as a key; it outlasts a move of the line
   */
  record InFile(Path file, int line, String subject) implements Site {}

  /** On the run as a whole. */
  record Nowhere() implements Site {}
}
