package dev.jpalint.internal.fix;

/** Puts a text in place of a range of characters. The end is exclusive. */
public record Edit(int start, int end, String text) {
  static Edit insert(int offset, String text) {
    return new Edit(offset, offset, text);
  }

  String applyTo(String source) {
    return source.substring(0, start) + text + source.substring(end);
  }
}
