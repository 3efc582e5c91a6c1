package dev.jpalint.internal.config;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file that is malformed, or that goes past a limit, at a known line. */
public final class TextException extends IOException {
  private final int line;
  private final boolean isPastLimit;

  private TextException(int line, String fault, boolean isPastLimit, @Nullable Exception cause) {
    super(line > 0 ? "on line " + line + ", " + fault : fault, cause);
    this.line = Math.max(line, 0);
    this.isPastLimit = isPastLimit;
  }

  public static TextException malformed(int line, String fault, @Nullable Exception cause) {
    return new TextException(line, fault, false, cause);
  }

  public static TextException pastLimit(int line, String fault) {
    return new TextException(line, fault, true, null);
  }

  /** From 1, or 0 for the file as a whole. */
  public int line() {
    return line;
  }

  public boolean isPastLimit() {
    return isPastLimit;
  }
}
