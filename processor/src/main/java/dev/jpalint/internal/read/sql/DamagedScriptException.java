package dev.jpalint.internal.read.sql;

/** A script that cannot be read to its end, such as one with a string that is never closed. */
public final class DamagedScriptException extends Exception {
  private final int line;

  DamagedScriptException(int line, String fault) {
    super(fault);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
