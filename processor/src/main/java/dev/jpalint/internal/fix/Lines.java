package dev.jpalint.internal.fix;

/** Finds line boundaries and indentation in a text with LF, CRLF or CR line breaks. */
final class Lines {
  private Lines() {}

  static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The offset at which the next line starts. */
  static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /**
   * The line break that ends the line at an offset. For a last line that has none, it is the first
   * line break of the text, or LF.
   */
  static String breakAt(String text, int offset) {
    int end = end(text, offset) < text.length() ? end(text, offset) : end(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, end));
  }

  static String indentAt(String text, int offset) {
    int start = start(text, offset);
    return text.substring(start, skipSpaces(text, start));
  }

  /** A line break and the indentation of the line that holds an offset. */
  static String newLineAt(String text, int offset) {
    return breakAt(text, offset) + indentAt(text, offset);
  }

  static boolean startsLine(String text, int offset) {
    return skipSpaces(text, start(text, offset)) >= offset;
  }

  static int skipSpaces(String text, int offset) {
    int end = offset;
    while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
      end++;
    }
    return end;
  }

  static int skipSpacesBack(String text, int offset) {
    int start = offset;
    while (text.startsWith(" ", start - 1) || text.startsWith("\t", start - 1)) {
      start--;
    }
    return start;
  }

  /** Deletes a range with the spaces beside it, or with its lines if nothing else is on them. */
  static Edit delete(String text, int start, int end) {
    int after = skipSpaces(text, end);
    if (after < end(text, end)) {
      return new Edit(start, after, "");
    }
    return startsLine(text, start)
        ? new Edit(start(text, start), next(text, end), "")
        : new Edit(skipSpacesBack(text, start), end, "");
  }

  private static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }
}
