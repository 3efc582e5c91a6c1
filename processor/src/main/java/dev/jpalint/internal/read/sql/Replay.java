package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.Namespace;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs SQL scripts against a {@link MigratedSchema}. It follows the DDL that it knows, and marks as
 * unknown whatever another statement may have changed.
 */
public final class Replay {
  private static final Set<String> TEMPORARY_WORDS = Set.of("temporary", "temp");

  private final Session session;
  private final Parsers parsers;
  private final Routines routines;
  private final Drops drops;
  private final OtherStatements others;
  private final List<String> initialSearchPath;

  /**
   * Starts a replay.
   *
   * @param searchPath the schemas in which each script looks for a bare name, as the database
   *     stores them. The first takes new objects.
   */
  public Replay(MigratedSchema schema, List<String> searchPath) {
    this.initialSearchPath = List.copyOf(searchPath);
    this.session = new Session(schema, initialSearchPath);
    this.parsers = Parsers.of(session);
    this.routines = new Routines(session, this::replayDdl);
    this.drops = new Drops(parsers);
    this.others = new OtherStatements(session, initialSearchPath);
  }

  /** Undoes what scripts have done to the search path, as Flyway does after each. */
  public void resetSearchPath() {
    session.searchPath = initialSearchPath;
  }

  /** The table or view with a name that is written as in SQL, with any schema and quotes. */
  public @Nullable SqlTable table(String sqlName) {
    return find(session.schema.tables(), sqlName);
  }

  public @Nullable SqlSequence sequence(String sqlName) {
    return find(session.schema.sequences(), sqlName);
  }

  private <T extends SchemaObject> @Nullable T find(Namespace<T> namespace, String sqlName) {
    try {
      Cursor name = new Statements(Script.of("", sqlName), session.dialect).next();
      return name == null ? null : session.find(namespace, session.objectName(name));
    } catch (DamagedScriptException | UnknownSyntaxException noName) {
      return null;
    }
  }

  /**
   * Runs a script.
   *
   * @throws DamagedScriptException after the statements before the damage have run, and the schema
   *     has been marked as unknown
   */
  public void run(Script script) throws DamagedScriptException {
    session.script = script.start().script();
    session.doubt = script.doubt();
    Statements statements = new Statements(script, session.dialect);
    try {
      for (Cursor statement = statements.next(); statement != null; statement = statements.next()) {
        session.line = statement.peek().line();
        replay(statement);
      }
      if (statements.endedInsideBlock()) {
        session.schema.markUnknown(session.doubt("has a BEGIN whose END jpalint cannot find"));
      }
    } catch (DamagedScriptException damage) {
      session.line = damage.line();
      session.schema.markUnknown(session.doubt("is damaged"));
      throw damage;
    }
  }

  private void replay(Cursor statement) {
    try {
      if (holdsSeveral(statement.copy())) {
        routines.run(statement);
      } else {
        replayOne(statement);
      }
    } catch (UnknownSyntaxException unknown) {
      session.schema.markUnknown(session.unknownSyntax());
    }
  }

  /** Whether statements follow each other with no semicolon, as SQL Server allows. */
  private boolean holdsSeveral(Cursor statement) {
    if (statement.is("grant") || statement.is("revoke") || definesRoutine(statement.copy())) {
      return false;
    }
    for (statement.take(); !statement.isAtEnd(); statement.take()) {
      if (Routines.startsAnother(statement)) {
        return true;
      }
    }
    return false;
  }

  private static boolean definesRoutine(Cursor statement) {
    if (!statement.accept("create")) {
      return false;
    }
    String kind = readKind(statement);
    return kind.equals("function") || kind.equals("procedure") || kind.equals("trigger");
  }

  private void replayOne(Cursor statement) {
    switch (statement.keyword(0)) {
      case "create", "alter", "drop", "rename" -> replayDdl(statement);
      case "do" -> routines.runStrings(statement);
      case "set", "use" -> others.set(statement);
      case "insert", "update", "delete" -> others.changeRows(statement);
      case "select" -> {
        others.select(statement.copy());
        routines.run(statement);
      }
      case "begin", "declare", "if", "call", "exec", "execute", "perform", "with" ->
          routines.run(statement);
      case "runscript", "source", "import" -> throw new UnknownSyntaxException();
      default -> {
        boolean includes = statement.is("\\", "i") || statement.is("\\", "ir");
        if (includes || statement.peek().hasPlaceholder()) {
          session.schema.markUnknown(session.doubt("takes in SQL that jpalint cannot see"));
        }
      }
    }
  }

  private void replayDdl(Cursor statement) {
    try {
      if (statement.accept("create")) {
        create(statement);
      } else if (statement.accept("alter")) {
        alter(statement);
      } else if (statement.accept("drop")) {
        drops.replay(statement);
      } else if (statement.accept("rename") && !statement.is("user")) {
        rename(statement);
      }
    } catch (UnknownSyntaxException unknown) {
      // Not even the name of the object could be read.
      boolean hasPlaceholder =
          statement.alreadyRead().rest().stream().anyMatch(Token::hasPlaceholder);
      session.schema.markUnknown(
          hasPlaceholder
              ? session.doubt("has a placeholder with no value")
              : session.unknownSyntax());
    }
  }

  /** Reads up to the word that tells what kind of object a statement is about, and returns it. */
  private static String readKind(Cursor statement) {
    while (!statement.isAtEnd() && !statement.is("(")) {
      String word = statement.take().keyword();
      switch (word) {
        case "table",
            "view",
            "synonym",
            "sequence",
            "type",
            "domain",
            "index",
            "function",
            "procedure",
            "trigger",
            "rule",
            "schema",
            "extension",
            "policy",
            "role",
            "user",
            "database",
            "publication",
            "event",
            "cast",
            "privileges" -> {
          return word;
        }
        default -> {}
      }
    }
    return "";
  }

  private void create(Cursor statement) {
    int start = statement.mark();
    String kind = readKind(statement);
    Cursor modifiers = statement.since(start);
    switch (kind) {
      case "table" -> {
        // A global temporary table keeps its definition.
        boolean isTemporary =
            modifiers.containsAny(TEMPORARY_WORDS) && !modifiers.contains("global");
        CreateTable.replay(statement, parsers, isTemporary);
      }
      case "view", "synonym" -> {
        statement.accept("if", "not", "exists");
        session
            .addUnknownTable(session.objectName(statement), session.doubt("creates a " + kind))
            .setView();
      }
      case "sequence" -> parsers.sequences().create(statement);
      case "type", "domain" -> parsers.types().create(statement, kind.equals("domain"));
      case "index" -> createIndex(statement, modifiers.contains("unique"));
      case "cast" -> session.schema.noteOwnCast();
      case "function", "procedure" -> routines.define(statement);
      case "trigger", "rule" -> createTrigger(statement, kind.equals("rule") ? "to" : "on");
      default -> {}
    }
  }

  private void createIndex(Cursor statement, boolean isUnique) {
    try {
      parsers.constraints().createIndex(statement, isUnique);
    } catch (UnknownSyntaxException unknown) {
      // An index changes no column, whatever it says.
    }
  }

  private void createTrigger(Cursor statement, String wordBeforeTable) {
    boolean firesOnInsert = statement.contains("insert");
    if (firesOnInsert && statement.skipPast(wordBeforeTable)) {
      SqlTable table = session.neededTable(session.objectName(statement));
      for (SqlTable member : table == null ? List.<SqlTable>of() : table.withDescendants()) {
        member.setHasInsertTrigger();
      }
    }
  }

  private void alter(Cursor statement) {
    String kind = readKind(statement);
    switch (kind) {
      case "table" -> AlterTable.replay(statement, parsers);
      case "view" -> {
        if (statement.contains("rename") || statement.contains("schema")) {
          AlterTable.replay(statement, parsers);
        }
      }
      case "sequence" -> parsers.sequences().alter(statement);
      case "type", "domain" -> parsers.types().alter(statement);
      case "index" -> parsers.constraints().changeIndex(statement, false);
      case "schema", "role", "user", "database" -> {
        if (statement.contains("search_path")) {
          session.schema.noteSearchPathIsSet();
        } else if (kind.equals("schema") && statement.containsAny(Set.of("rename", "transfer"))) {
          throw new UnknownSyntaxException();
        }
      }
      default -> {}
    }
  }

  private void rename(Cursor statement) {
    statement.acceptAny("table", "tables");
    boolean ifExists = statement.accept("if", "exists");
    for (Cursor pair : statement.items()) {
      ObjectName name = session.objectName(pair);
      pair.expect("to");
      SqlTable table =
          ifExists ? session.find(session.schema.tables(), name) : session.neededTable(name);
      if (table != null) {
        session.rename(session.schema.tables(), table, session.objectName(pair));
      }
    }
  }
}
