package dev.jpalint.internal.read.sql;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** A run of tokens that is read from left to right. Keywords are given in lower case. */
final class Cursor {
  private final String sql;

  /** The tokens of the whole statement, of which this cursor reads those from start to end. */
  private final Token[] tokens;

  private final int start;
  private final int end;
  private int position;

  Cursor(String sql, List<Token> tokens) {
    this(sql, tokens.toArray(new Token[0]), 0, tokens.size());
  }

  private Cursor(String sql, Token[] tokens, int start, int end) {
    this.sql = sql;
    this.tokens = tokens;
    this.start = start;
    this.end = end;
    this.position = start;
  }

  boolean isAtEnd() {
    return position >= end;
  }

  /** The tokens that are yet to be read. */
  List<Token> rest() {
    return Arrays.asList(tokens).subList(position, end);
  }

  /** A cursor of its own over the tokens that are yet to be read. */
  Cursor copy() {
    return new Cursor(sql, tokens, position, end);
  }

  Token peek() {
    if (isAtEnd()) {
      throw new UnknownSyntaxException();
    }
    return tokens[position];
  }

  Token take() {
    Token token = peek();
    position++;
    return token;
  }

  /** The keyword of the token that is so many places ahead; empty if there is none. */
  String keyword(int ahead) {
    return position + ahead < end ? tokens[position + ahead].keyword() : "";
  }

  boolean is(String keyword) {
    return position < end && tokens[position].keyword().equals(keyword);
  }

  boolean is(String... keywords) {
    for (int i = 0; i < keywords.length; i++) {
      if (!keyword(i).equals(keywords[i])) {
        return false;
      }
    }
    return true;
  }

  boolean isKind(Token.Kind kind) {
    return !isAtEnd() && peek().kind() == kind;
  }

  /** Reads a keyword if it comes next. */
  boolean accept(String keyword) {
    boolean comesNext = is(keyword);
    if (comesNext) {
      position++;
    }
    return comesNext;
  }

  /** Reads a sequence of keywords if it comes next. */
  boolean accept(String... keywords) {
    boolean comesNext = is(keywords);
    if (comesNext) {
      position += keywords.length;
    }
    return comesNext;
  }

  /** Reads the next token if it is one of the keywords. */
  boolean acceptAny(String... keywords) {
    for (String keyword : keywords) {
      if (accept(keyword)) {
        return true;
      }
    }
    return false;
  }

  void expect(String... keywords) {
    if (!accept(keywords)) {
      throw new UnknownSyntaxException();
    }
  }

  boolean contains(String keyword) {
    return containsAny(Set.of(keyword));
  }

  boolean containsAny(Set<String> keywords) {
    for (int i = position; i < end; i++) {
      if (keywords.contains(tokens[i].keyword())) {
        return true;
      }
    }
    return false;
  }

  /** Reads up to and including a keyword outside parentheses, or to the end if there is none. */
  boolean skipPast(String keyword) {
    while (!isAtEnd()) {
      if (accept(keyword)) {
        return true;
      }
      skip();
    }
    return false;
  }

  /** Reads one token, or a whole group if it opens one. */
  void skip() {
    int depth = 0;
    do {
      Token token = take();
      if (token.is("(") || token.is("[")) {
        depth++;
      } else if (token.is(")") || token.is("]")) {
        depth--;
      }
    } while (depth > 0);
  }

  /** Reads a group in parentheses, and returns its inside. */
  Cursor group() {
    if (!is("(")) {
      throw new UnknownSyntaxException();
    }
    int opening = position;
    skip();
    return new Cursor(sql, tokens, opening + 1, position - 1);
  }

  /** Reads a group in parentheses if one comes next. */
  void skipGroup() {
    if (is("(")) {
      skip();
    }
  }

  /** Reads the rest as a list with commas between its items. */
  List<Cursor> items() {
    return split(",");
  }

  /** Cuts the rest at each separator outside parentheses, and leaves out empty parts. */
  List<Cursor> split(String separator) {
    List<Cursor> parts = new ArrayList<>();
    while (!isAtEnd()) {
      int from = position;
      int to = skipPast(separator) ? position - 1 : position;
      if (to > from) {
        parts.add(new Cursor(sql, tokens, from, to));
      }
    }
    return parts;
  }

  /** Reads a whole number, with its sign. */
  long number() {
    boolean isNegative = accept("-");
    accept("+");
    Token digits = take();
    if (digits.kind() != Token.Kind.NUMBER || digits.text().length() > 18) {
      throw new UnknownSyntaxException();
    }
    return (isNegative ? -1 : 1) * Long.parseLong(digits.text());
  }

  /** Reads a string, in single quotes or in MySQL's double ones, and returns its content. */
  String string() {
    Token token = take();
    if ((token.kind() != Token.Kind.STRING && token.kind() != Token.Kind.QUOTED_NAME)
        || token.hasPlaceholder()) {
      throw new UnknownSyntaxException();
    }
    return token.text();
  }

  /** The present place, for {@link #textSince} and {@link #since}. */
  int mark() {
    return position;
  }

  /** A cursor over all the tokens that have been read. */
  Cursor alreadyRead() {
    return since(start);
  }

  /** A cursor over the tokens that were read since a mark. */
  Cursor since(int mark) {
    return new Cursor(sql, tokens, mark, position);
  }

  /** The tokens that were read since a mark, as the script spells them but with no comments. */
  String textSince(int mark) {
    StringBuilder text = new StringBuilder();
    for (int i = mark; i < position; i++) {
      Token token = tokens[i];
      if (i > mark && token.start() > tokens[i - 1].end()) {
        text.append(' ');
      }
      text.append(sql, token.start(), token.end());
    }
    return text.toString();
  }
}
