package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Splits a script into statements. The body of a routine stays in one piece with its head. */
final class Statements {
  /** How deep parentheses and blocks may nest. */
  static final int MAX_DEPTH = 200;

  private static final Set<String> ROUTINES =
      Set.of("function", "procedure", "proc", "trigger", "event", "package");

  /** The words after {@code END} that close something which {@link #blocks} does not count. */
  private static final Set<String> UNCOUNTED_ENDS = Set.of("if", "loop", "while", "repeat", "for");

  /** The words after a {@code BEGIN} that starts a transaction and no block. */
  private static final Set<String> TRANSACTION_WORDS =
      Set.of(";", "transaction", "tran", "work", "isolation", "read");

  private final String sql;
  private final Dialect dialect;
  private final Lexer lexer;
  private List<Token> tokens = new ArrayList<>();
  private int parentheses;
  private int blocks;
  private boolean mayHoldBlocks;
  private boolean endedInsideBlock;

  Statements(Script script, Dialect dialect) {
    this.sql = script.text();
    this.dialect = dialect;
    this.lexer = new Lexer(sql, script.start().line(), dialect, script.delimiter());
  }

  /** The next statement, which is never empty; null at the end of the script. */
  @Nullable Cursor next() throws DamagedScriptException {
    tokens = new ArrayList<>();
    parentheses = 0;
    blocks = 0;
    mayHoldBlocks = false;
    Token token;
    for (token = lexer.next(); token != null; token = lexer.next()) {
      if (tokens.isEmpty() && token.is("delimiter")) {
        lexer.readDelimiter();
      } else if (tokens.isEmpty() && token.is("\\")) {
        return clientCommand(token);
      } else if (!ends(token)) {
        tokens.add(token);
      } else if (!tokens.isEmpty()) {
        break;
      }
    }
    if (parentheses > 0) {
      throw new DamagedScriptException(
          tokens.get(0).line(), "the statement that starts here has a ( that is never closed");
    }
    // A last END is counted only by the token after it.
    endedInsideBlock |=
        token == null
            && blocks > (!tokens.isEmpty() && tokens.get(tokens.size() - 1).is("end") ? 1 : 0);
    Cursor statement = new Cursor(sql, tokens);
    if (statement.is("copy") && statement.contains("stdin")) {
      lexer.skipCopyData();
    }
    return tokens.isEmpty() ? null : statement;
  }

  /** Whether the last statement ran to the end of the script, and so may have swallowed others. */
  boolean endedInsideBlock() {
    return endedInsideBlock;
  }

  private Cursor clientCommand(Token backslash) throws DamagedScriptException {
    Token command = lexer.next();
    lexer.skipLine();
    return new Cursor(sql, command == null ? List.of(backslash) : List.of(backslash, command));
  }

  /** Follows the nesting, and tells whether the token ends the statement. */
  private boolean ends(Token token) throws DamagedScriptException {
    if (token.kind() == Token.Kind.DELIMITER) {
      return true;
    }
    countBlocks(token);
    if (token.is("(")) {
      parentheses++;
    } else if (token.is(")") && parentheses > 0) {
      parentheses--;
    }
    if (parentheses + blocks > MAX_DEPTH) {
      throw new DamagedScriptException(
          token.line(), "parentheses and blocks nest more than " + MAX_DEPTH + " deep", true);
    }
    return token.is(";") && parentheses == 0 && blocks == 0;
  }

  /** What {@code BEGIN} and {@code END} mean shows only in the token after them. */
  private void countBlocks(Token token) {
    if (tokens.isEmpty()) {
      mayHoldBlocks = token.is("begin") || token.is("if") || token.is("declare");
      return;
    }
    Token previous = tokens.get(tokens.size() - 1);
    if (!mayHoldBlocks) {
      // Only a few words, such as those of a DEFINER clause, stand before the kind of a routine.
      mayHoldBlocks =
          tokens.size() < 10
              && tokens.get(0).is("create")
              && ROUTINES.contains(token.keyword())
              && !new Cursor(sql, tokens).containsAny(Set.of("table", "view", "index", "type"));
    } else if (previous.is("begin") && startsBlock(token)) {
      blocks++;
    } else if (previous.is("end") && blocks > 0 && !UNCOUNTED_ENDS.contains(token.keyword())) {
      blocks--;
    }
    if (blocks > 0 && token.is("case") && !previous.is("end")) {
      blocks++;
    }
  }

  private boolean startsBlock(Token afterBegin) {
    return dialect == Dialect.POSTGRESQL
        ? afterBegin.is("atomic")
        : !TRANSACTION_WORDS.contains(afterBegin.keyword());
  }
}
