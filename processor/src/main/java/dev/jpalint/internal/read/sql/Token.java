package dev.jpalint.internal.read.sql;

/**
 * One word, literal or symbol.
 *
 * @param text a word or symbol as written, or the content of a string or a quoted name
 * @param keyword a word in lower case, or a symbol; empty for a literal or a quoted name
 * @param start the offset of its first character in the script
 * @param end the offset after its last character
 */
record Token(Kind kind, String text, String keyword, int start, int end, int line) {
  enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    NUMBER,
    SYMBOL,
    /** A delimiter other than the semicolon, which ends a statement even inside a block. */
    DELIMITER
  }

  boolean is(String wanted) {
    return keyword.equals(wanted);
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
  }

  /** Whether it holds a placeholder that got no value, and so may stand for anything. */
  boolean hasPlaceholder() {
    return text.contains("${");
  }
}
