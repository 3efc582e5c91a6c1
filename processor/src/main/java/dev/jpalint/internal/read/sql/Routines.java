package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Doubt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Follows procedural code: anonymous blocks, and the routines that a script calls. It does not
 * evaluate conditions. Each DDL statement in such code may or may not run.
 */
final class Routines {
  /** How deep blocks and calls may nest, and how many a statement may reach. */
  private static final int MAX_CALLS = 100;

  private static final Set<String> DDL_VERBS = Set.of("create", "alter", "drop", "rename");

  /** The functions of extensions that change the table which their arguments name. */
  private static final Set<String> DDL_FUNCTIONS =
      Set.of("addgeometrycolumn", "dropgeometrycolumn", "create_parent", "sp_rename");

  private final Session session;
  private final Consumer<Cursor> replay;
  private final Map<String, List<Cursor>> definitions = new HashMap<>();
  private final Set<String> called = new HashSet<>();
  private int depth;

  /** The consumer replays one plain statement. */
  Routines(Session session, Consumer<Cursor> replay) {
    this.session = session;
    this.replay = replay;
  }

  /** Remembers a function or a procedure, which is read from its name on. */
  void define(Cursor cursor) {
    cursor.accept("if", "not", "exists");
    String name = session.objectName(cursor).name().toLowerCase(Locale.ROOT);
    definitions.computeIfAbsent(name, key -> new ArrayList<>()).add(cursor);
  }

  /** Follows a block, or any other statement that may run DDL. */
  void run(Cursor code) {
    Doubt outer = session.doubt;
    if (outer == null) {
      session.doubt = session.doubt("changes the schema in procedural code");
    }
    depth++;
    try {
      scan(code);
    } finally {
      session.doubt = outer;
      if (--depth == 0) {
        called.clear();
      }
    }
  }

  /** Follows the code of a block or a routine that stands in a string. */
  void runStrings(Cursor statement) {
    for (Token token : statement.rest()) {
      if (token.kind() == Token.Kind.STRING) {
        runText(token.text(), token.line());
      }
    }
  }

  private void runText(String text, int line) {
    try {
      Lexer lexer = new Lexer(text, line, session.dialect, null);
      List<Token> tokens = new ArrayList<>();
      for (Token token = lexer.next(); token != null; token = lexer.next()) {
        tokens.add(token);
      }
      run(new Cursor(text, tokens));
    } catch (DamagedScriptException otherLanguage) {
      session.schema.markUnknown(session.doubt("runs code that jpalint cannot read"));
    }
  }

  private void scan(Cursor code) {
    if (depth > MAX_CALLS || called.size() > MAX_CALLS) {
      session.schema.markUnknown(session.doubt("makes more than " + MAX_CALLS + " calls"));
      return;
    }
    while (!code.isAtEnd()) {
      if (DDL_VERBS.contains(code.keyword(0))) {
        replay.accept(readStatement(code));
      } else if (code.accept("grant") || code.accept("revoke")) {
        code.skipPast(";");
      } else if (code.acceptAny("execute", "exec")) {
        execute(code);
      } else if (code.accept("call")) {
        call(code, true);
      } else if (code.accept("do") && code.isKind(Token.Kind.STRING)) {
        runText(code.peek().text(), code.take().line());
      } else if (code.keyword(1).equals("(") && code.peek().isName()) {
        call(code, false);
      } else if (!code.isAtEnd()) {
        code.take();
      }
    }
  }

  /** Reads up to a semicolon, or up to the next statement where a script does without them. */
  private static Cursor readStatement(Cursor code) {
    int start = code.mark();
    do {
      code.take();
    } while (!code.isAtEnd() && !code.is(";") && !startsAnother(code));
    return code.since(start);
  }

  /** Whether words come next that cannot be a part of a DDL statement which has begun before. */
  static boolean startsAnother(Cursor code) {
    return code.is("exec")
        || (code.keyword(1).equals("table") && DDL_VERBS.contains(code.keyword(0)));
  }

  /** Only a text that is written out in full can be followed. */
  private void execute(Cursor code) {
    code.accept("immediate");
    if (code.isKind(Token.Kind.STRING)
        && (code.rest().size() == 1 || code.keyword(1).equals(";"))) {
      runText(code.peek().text(), code.take().line());
    } else {
      session.schema.markUnknown(session.doubt("runs SQL that is put together at run time"));
    }
  }

  /**
   * Follows a call, from the routine's name on.
   *
   * @param isProcedure whether it is a {@code CALL}. A function that no script defines is taken to
   *     be one of the database's own, which change no table.
   */
  private void call(Cursor code, boolean isProcedure) {
    while (code.keyword(1).equals(".")) {
      code.take();
      code.take();
    }
    String name = code.take().text().toLowerCase(Locale.ROOT);
    List<Cursor> bodies = definitions.get(name);
    if (bodies == null && (isProcedure || DDL_FUNCTIONS.contains(name))) {
      session.schema.markUnknown(session.doubt("calls " + name + ", which no script defines"));
    } else if (bodies != null && called.add(name)) {
      for (Cursor body : List.copyOf(bodies)) {
        if (session.dialect == Dialect.POSTGRESQL) {
          runStrings(body);
        }
        run(body.copy());
      }
    }
  }
}
