package dev.jpalint.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.fix.SourceFile;

/** A range of a file. The end is exclusive. */
public record Region(Position start, Position end) {
  static final Region START = new Region(new Position(1, 1, 1), new Position(1, 1, 1));

  /**
   * A point between two characters. All counts start at 1, and a tab is one column.
   *
   * @param column in UTF-16 units
   * @param byteColumn in bytes of UTF-8
   */
  public record Position(int line, int column, int byteColumn) {
    static Position after(int line, String before) {
      return new Position(line, before.length() + 1, before.getBytes(UTF_8).length + 1);
    }
  }

  static Region of(SourceFile file, int start, int end) {
    return new Region(position(file, start), position(file, end));
  }

  private static Position position(SourceFile file, int offset) {
    return Position.after(file.line(offset), file.text().substring(file.lineStart(offset), offset));
  }
}
