package dev.jpalint.internal.read.sql;

/** A script that cannot be read to its end, such as one with a string that is never closed. */
public final class DamagedScriptException extends Exception {
  private final int line;
  private final boolean isPastLimit;

  DamagedScriptException(int line, String fault) {
    this(line, fault, false);
  }

  DamagedScriptException(int line, String fault, boolean isPastLimit) {
    super(fault);
    this.line = line;
    this.isPastLimit = isPastLimit;
  }

  /** Whether the script may be sound, and only goes past a limit of jpalint. */
  public boolean isPastLimit() {
    return isPastLimit;
  }

  public int line() {
    return line;
  }
}
