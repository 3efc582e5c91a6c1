package dev.jpalint.internal.finding;

import dev.jpalint.internal.model.code.Declaration;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where a finding sits. */
public sealed interface Site {
  /**
   * On a class or a member. Its {@code equals} and {@code hashCode} are written out, because a cold
   * JVM is slow to link the first generated ones.
   */
  record InCode(Declaration declaration) implements Site {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof InCode site && declaration.equals(site.declaration);
    }

    @Override
    public int hashCode() {
      return declaration.hashCode();
    }
  }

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
