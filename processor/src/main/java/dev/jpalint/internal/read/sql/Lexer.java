package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts SQL into tokens, and leaves out comments and the commands of database clients. */
final class Lexer {
  private final String sql;
  private final Dialect dialect;
  private @Nullable String delimiter;
  private int position;
  private int line;
  private int countedUpTo;

  /** Whether the position is in a comment that MySQL runs as code. */
  private boolean isInVersionComment;

  Lexer(String sql, int firstLine, Dialect dialect, @Nullable String delimiter) {
    this.sql = sql;
    this.line = firstLine;
    this.dialect = dialect;
    this.delimiter = ";".equals(delimiter) ? null : delimiter;
  }

  /** The next token; null at the end of the text. */
  @Nullable Token next() throws DamagedScriptException {
    skipSpaceAndComments();
    if (position >= sql.length()) {
      return null;
    }
    int start = position;
    char first = sql.charAt(start);
    if (delimiter != null && isDelimiterAt(start)) {
      position += delimiter.length();
      return token(Token.Kind.DELIMITER, "", start);
    } else if (first == '\'') {
      return string(start, dialect == Dialect.MYSQL);
    } else if (first == '"') {
      // MySQL takes this for a string, or in its ANSI mode for a name. The parser accepts either.
      return token(Token.Kind.QUOTED_NAME, quoted('"', dialect == Dialect.MYSQL), start);
    } else if (first == '`') {
      return token(Token.Kind.QUOTED_NAME, quoted('`', false), start);
    } else if (first == '[' && dialect == Dialect.OTHER && Character.isLetter(charAt(start + 1))) {
      return token(Token.Kind.QUOTED_NAME, quoted(']', false), start);
    } else if (first == '$' && dialect != Dialect.MYSQL && dollarTagEnd() > 0) {
      return dollarString(start);
    } else if (isWordPart(first)) {
      return word(start);
    }
    position += sql.startsWith("::", start) ? 2 : 1;
    boolean endsBatch = first == '/' && dialect == Dialect.OTHER && isAloneOnLine(start);
    return token(
        endsBatch ? Token.Kind.DELIMITER : Token.Kind.SYMBOL,
        sql.substring(start, position),
        start);
  }

  /** Reads the argument of the client command {@code DELIMITER}. */
  void readDelimiter() {
    int end = endOfLine(position);
    String wanted = sql.substring(position, end).strip();
    delimiter = wanted.isEmpty() || wanted.equals(";") ? null : wanted;
    position = end;
  }

  /** Skips the rest of the line, which holds the arguments of a command of {@code psql}. */
  void skipLine() {
    position = endOfLine(position);
  }

  /** Skips the rows that follow {@code COPY … FROM stdin}. */
  void skipCopyData() {
    int end = sql.indexOf("\n\\.", position);
    position = end < 0 ? sql.length() : end + "\n\\.".length();
  }

  private void skipSpaceAndComments() throws DamagedScriptException {
    while (position < sql.length()) {
      char c = sql.charAt(position);
      char following = charAt(position + 1);
      if (c <= ' ' || Character.isSpaceChar(c)) {
        position++;
      } else if ((c == '-' && following == '-')
          || (c == '#' && hashStartsComment(following))
          || (c == '/' && following == '/' && dialect == Dialect.H2 && !isDelimiterAt(position))) {
        position = endOfLine(position);
      } else if (c == '/' && following == '*') {
        skipBlockComment();
      } else if (c == '*' && following == '/' && isInVersionComment) {
        isInVersionComment = false;
        position += 2;
      } else {
        return;
      }
    }
  }

  /** In SQL Server a hash starts the name of a temporary table, and in PostgreSQL an operator. */
  private boolean hashStartsComment(char following) {
    return !isDelimiterAt(position)
        && (dialect == Dialect.MYSQL || (dialect == Dialect.OTHER && following == ' '));
  }

  private void skipBlockComment() throws DamagedScriptException {
    int start = position;
    if (dialect == Dialect.MYSQL
        && (sql.startsWith("/*!", start) || sql.startsWith("/*M!", start))) {
      isInVersionComment = true;
      position = sql.indexOf('!', start) + 1;
      while (Character.isDigit(charAt(position))) {
        position++;
      }
      return;
    }
    boolean nests = dialect == Dialect.POSTGRESQL || dialect == Dialect.H2;
    position += 2;
    for (int depth = 1; depth > 0; ) {
      if (position >= sql.length()) {
        throw neverClosed("comment", start);
      } else if (sql.startsWith("*/", position)) {
        depth--;
        position += 2;
      } else if (nests && sql.startsWith("/*", position)) {
        depth++;
        position += 2;
      } else {
        position++;
      }
    }
  }

  private Token word(int start) throws DamagedScriptException {
    do {
      if (sql.startsWith("${", position)) {
        int end = sql.indexOf('}', position);
        if (end < 0) {
          throw neverClosed("placeholder", position);
        }
        position = end;
      }
      position++;
    } while (isWordPart(charAt(position)) && !isDelimiterAt(position));
    String text = sql.substring(start, position);
    if (charAt(position) == '\'' && isStringPrefix(text)) {
      return string(start, dialect == Dialect.MYSQL || text.equalsIgnoreCase("e"));
    } else if (dialect == Dialect.OTHER && text.equalsIgnoreCase("go") && isAloneOnLine(start)) {
      return token(Token.Kind.DELIMITER, text, start);
    }
    return token(isNumber(text) ? Token.Kind.NUMBER : Token.Kind.WORD, text, start);
  }

  /** Whether the word is one such as the {@code E} of {@code E'\n'}, or a character set. */
  private static boolean isStringPrefix(String word) {
    return word.startsWith("_") || (word.length() == 1 && "bBeEnNxX".contains(word));
  }

  private static boolean isNumber(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (word.charAt(i) < '0' || word.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }

  private Token string(int start, boolean hasEscapes) throws DamagedScriptException {
    return token(Token.Kind.STRING, quoted('\'', hasEscapes), start);
  }

  /** Reads from an opening quote to the closing one. A doubled quote stands for itself. */
  private String quoted(char closing, boolean hasEscapes) throws DamagedScriptException {
    int start = position++;
    StringBuilder content = new StringBuilder();
    while (position < sql.length()) {
      char c = sql.charAt(position++);
      if (c == closing && charAt(position) != closing) {
        return content.toString();
      }
      content.append(c == closing || (c == '\\' && hasEscapes) ? charAt(position++) : c);
    }
    throw neverClosed(closing == '\'' ? "string" : "quoted name", start);
  }

  /** The offset after a tag such as {@code $$} or {@code $body$} at the position; else 0. */
  private int dollarTagEnd() {
    int end = position + 1;
    while (charAt(end) != '$' && isWordPart(charAt(end))) {
      end++;
    }
    return charAt(end) == '$' && !Character.isDigit(charAt(position + 1)) ? end + 1 : 0;
  }

  private Token dollarString(int start) throws DamagedScriptException {
    String tag = sql.substring(start, dollarTagEnd());
    int end = sql.indexOf(tag, start + tag.length());
    if (end < 0) {
      throw neverClosed("string", start);
    }
    position = end + tag.length();
    return token(Token.Kind.STRING, sql.substring(start + tag.length(), end), start);
  }

  /** A delimiter that is a word, such as {@code GO}, counts only as a whole word. */
  private boolean isDelimiterAt(int offset) {
    if (delimiter == null || !sql.regionMatches(true, offset, delimiter, 0, delimiter.length())) {
      return false;
    }
    return !Character.isLetter(delimiter.charAt(0))
        || (!isWordPart(charAt(offset - 1)) && !isWordPart(charAt(offset + delimiter.length())));
  }

  /** Whether the text from an offset to the position has its line to itself. */
  private boolean isAloneOnLine(int start) {
    int before = start - 1;
    while (charAt(before) == ' ' || charAt(before) == '\t') {
      before--;
    }
    int after = position;
    while (charAt(after) == ' ' || charAt(after) == '\t') {
      after++;
    }
    return (before < 0 || charAt(before) == '\n')
        && (after >= sql.length() || charAt(after) == '\n');
  }

  private static boolean isWordPart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '$';
  }

  private char charAt(int offset) {
    return offset >= 0 && offset < sql.length() ? sql.charAt(offset) : '\0';
  }

  private int endOfLine(int offset) {
    int end = sql.indexOf('\n', offset);
    return end < 0 ? sql.length() : end;
  }

  private Token token(Token.Kind kind, String text, int start) {
    boolean isKeyword = kind == Token.Kind.WORD || kind == Token.Kind.SYMBOL;
    return new Token(
        kind, text, isKeyword ? text.toLowerCase(Locale.ROOT) : "", start, position, lineAt(start));
  }

  private int lineAt(int offset) {
    for (; countedUpTo < offset; countedUpTo++) {
      if (sql.charAt(countedUpTo) == '\n') {
        line++;
      }
    }
    return line;
  }

  private DamagedScriptException neverClosed(String what, int start) {
    return new DamagedScriptException(lineAt(start), "a " + what + " starts here and never ends");
  }
}
