package dev.jpalint.internal.report.format;

/** A range of a file. The end is exclusive. */
public record Region(Position start, Position end) {
  static final Region START = new Region(new Position(1, 1, 1), new Position(1, 1, 1));

  /**
   * A point between two characters. All counts start at 1, and a tab is one column.
   *
   * @param column in UTF-16 units
   * @param byteColumn in bytes of UTF-8
   */
  public record Position(int line, int column, int byteColumn) {}
}
