package dev.jpalint.internal.fix;

/** Replaces a range of characters with a text. The end is exclusive. */
public record Edit(int start, int end, String text) {
  static Edit insert(int offset, String text) {
    return new Edit(offset, offset, text);
  }

  String applyTo(String source) {
    return source.substring(0, start) + text + source.substring(end);
  }
}
