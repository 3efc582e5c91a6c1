package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.Database;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Writes the statements that change the values in the columns of an enum. */
public final class Sql {
  /**
   * The new value for rows whose constant has been removed. It cannot be mistaken for another
   * constant.
   */
  public static final String NULL = "NULL";

  private static final int MAX_LISTED = 4;

  private final Database database;
  private final Set<String> migrated = new HashSet<>();
  private final List<String> statements = new ArrayList<>();
  private final Set<String> leftOut = new LinkedHashSet<>();
  private boolean hasGuess;

  public Sql(Database database) {
    this.database = database;
  }

  public static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private static boolean isText(String literal) {
    return literal.startsWith("'");
  }

  /**
   * Adds the statements that migrate a column. One UPDATE changes all the values, so that two
   * values can swap. A column that several attributes map is migrated only once, because a second
   * UPDATE would move the values again.
   *
   * @param moves the new literal for each old literal; it must list every literal if the column
   *     changes from or to text
   */
  public void migrate(EnumUse use, Map<String, String> moves) {
    LockedColumn column = use.column();
    if (column == null) {
      leaveOut(use);
      return;
    } else if (moves.isEmpty() || !migrated.add(column.key() + " " + column.rows())) {
      return;
    }
    hasGuess |= column.isGuess();
    boolean changesType = false;
    boolean endsAsText = false;
    for (Map.Entry<String, String> move : moves.entrySet()) {
      endsAsText |= isText(move.getValue());
      changesType |=
          !move.getValue().equals(NULL) && isText(move.getKey()) != isText(move.getValue());
    }
    if (changesType) {
      statements.add(retype(column, "VARCHAR(255)"));
    }
    statements.add(update(column, moves, changesType));
    if (changesType && !endsAsText) {
      statements.add(retype(column, "INTEGER"));
    }
  }

  /** Names a use in the advice without giving its statements. */
  public void leaveOut(EnumUse use) {
    leftOut.add(use.toString());
  }

  private static String update(LockedColumn column, Map<String, String> moves, boolean asText) {
    StringBuilder cases = new StringBuilder();
    StringJoiner moved = new StringJoiner(", ");
    for (Map.Entry<String, String> move : moves.entrySet()) {
      String from = asText ? text(move.getKey()) : move.getKey();
      cases
          .append(" WHEN ")
          .append(from)
          .append(" THEN ")
          .append(asText ? text(move.getValue()) : move.getValue());
      moved.add(from);
    }
    String name = column.name();
    StringJoiner where = new StringJoiner(" AND ", " WHERE ", "").setEmptyValue("");
    if (!asText) {
      where.add(name + " IN (" + moved + ")");
    }
    if (!column.rows().isEmpty()) {
      where.add(column.rows());
    }
    return "UPDATE "
        + column.table()
        + " SET "
        + name
        + " = CASE "
        + name
        + cases
        + " ELSE "
        + name
        + " END"
        + where
        + ";";
  }

  private static String text(String literal) {
    return isText(literal) || literal.equals(NULL) ? literal : literal(literal);
  }

  /** Changes the column in place, which keeps its keys and indexes. */
  private String retype(LockedColumn column, String type) {
    String name = column.name();
    String restated = name + " " + type + (column.isNullable() ? "" : " NOT NULL");
    String change;
    if (database == Database.MYSQL || database == Database.MARIADB) {
      change = "MODIFY " + restated;
    } else if (database == Database.SQLSERVER) {
      change = "ALTER COLUMN " + restated;
    } else {
      boolean casts = database == Database.POSTGRESQL && type.equals("INTEGER");
      change =
          "ALTER COLUMN "
              + name
              + " SET DATA TYPE "
              + type
              + (casts ? " USING CAST(" + name + " AS INTEGER)" : "");
    }
    return "ALTER TABLE " + column.table() + " " + change + ";";
  }

  /** Lists the first few items, and counts the rest. */
  public static String some(Collection<String> items) {
    List<String> listed = new ArrayList<>(items);
    int more = listed.size() - MAX_LISTED;
    return more <= 0
        ? String.join(", ", listed)
        : String.join(", ", listed.subList(0, MAX_LISTED)) + ", and " + more + " more";
  }

  /** The end of a fix message: any cautions, and then the statements on a line of their own. */
  public String advice() {
    StringJoiner cautions = new StringJoiner("; ", " (", ")").setEmptyValue("");
    if (!statements.isEmpty()) {
      cautions.add("lift any check on the column's values beforehand");
      if (!leftOut.isEmpty()) {
        cautions.add("do the same for " + some(leftOut));
      }
      if (hasGuess) {
        cautions.add("your naming strategy may change the names");
      }
    }
    return statements.isEmpty() ? "" : cautions + "\nsql: " + String.join(" ", statements);
  }
}
