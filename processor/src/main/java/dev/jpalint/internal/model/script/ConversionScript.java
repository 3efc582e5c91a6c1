package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.conversion.ColumnConversion;
import dev.jpalint.internal.model.conversion.Conversion;
import dev.jpalint.internal.model.conversion.Plan;
import dev.jpalint.internal.model.migration.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes one script for the enum conversions of all findings. It changes all its rows or none. */
public final class ConversionScript {
  /** The longest statement that a finding shows by itself. */
  private static final int MAX_SHOWN = 200;

  private static final String HEADER =
      """
      -- Read it, and take a backup. Run it once, while the application is stopped, with a client that
      -- stops at the first error. Ship it together with the change to the code, and then update the enum
      -- lock. Views, triggers and queries that spell out the values are not changed, and triggers fire.
      """;

  private final Database database;
  private final List<Target> targets = new ArrayList<>();
  private final StringBuilder sql = new StringBuilder();

  private ConversionScript(Plan plan) {
    this.database = plan.database();
    plan.columns().forEach(column -> targets.add(new Target(column, database)));
  }

  public static String of(List<Conversion> conversions) {
    Plan plan = new Plan(conversions);
    ConversionScript script = new ConversionScript(plan);
    StringJoiner parts = new StringJoiner("\n");
    if (script.targets.isEmpty()) {
      parts.add("-- jpalint converts no stored enum values.\n");
    } else {
      parts.add(
          "-- Converts stored enum values on "
              + plan.database()
              + ". Written by jpalint.\n"
              + HEADER);
    }
    plan.refused().forEach(conversion -> parts.add(Comments.ofRefused(conversion)));
    if (!script.targets.isEmpty()) {
      parts.add(Comments.ofConverted(plan, script.targets) + script.statements());
    }
    return parts.toString();
  }

  /**
   * One short statement that does all of a conversion and needs no guard; null if there is none.
   */
  public static @Nullable String statementOf(Conversion conversion) {
    ConversionScript script = new ConversionScript(new Plan(List.of(conversion)));
    String statement =
        script.targets.size() == 1 && script.isStatic()
            ? new KnownStages(script.targets.get(0)).alone()
            : null;
    return statement == null || statement.length() > MAX_SHOWN ? null : statement + ";";
  }

  /** Whether the migrations define all columns, and no two of them may turn out to be one. */
  private boolean isStatic() {
    for (int i = 0; i < targets.size(); i++) {
      ColumnConversion column = targets.get(i).conversion;
      if (column.definition() == null
          || targets.subList(0, i).stream()
              .anyMatch(other -> other.conversion.mayOverlap(column))) {
        return false;
      }
    }
    return true;
  }

  private String statements() {
    switch (Dialect.of(database)) {
      case POSTGRESQL -> inOneTransaction();
      case MYSQL -> inStrictMode();
      case H2, OTHER -> inStages("BEGIN TRANSACTION", "");
    }
    return sql.toString();
  }

  private void inOneTransaction() {
    sql.append(
        "\nBEGIN;\n-- A policy that hides rows must fail, and not leave them unconverted.\n");
    add(List.of("SET LOCAL row_security = off"));
    if (!isAscii()) {
      add(List.of("SET LOCAL client_encoding = 'UTF8'"));
    }
    if (isStatic()) {
      List<Stages> stages = stages();
      add(targets.stream().map(it -> "LOCK TABLE " + it.table()).distinct().toList());
      sql.append(
          "\n-- A guard that finds a row fails to insert its message, and so stops the script.\n");
      add(
          List.of(
              "CREATE TEMPORARY TABLE "
                  + Target.GUARD
                  + " (problem text CHECK (problem IS NULL)) ON COMMIT DROP"));
      add("", stages, Stages::guards);
      add("Let the columns take the new values.", stages, Stages::widen);
      add("Convert the rows.", stages, Stages::updates);
      add("Give the columns their new types, defaults and checks.", stages, Stages::narrow);
    } else {
      sql.append('\n').append(PostgresqlFunction.of(targets));
    }
    sql.append("\nCOMMIT;\n");
  }

  private void inStrictMode() {
    sql.append("\n-- Outside strict mode, a value that does not fit is replaced in silence.\n");
    add(
        List.of(
            "SET @jpalint_mode = @@SESSION.sql_mode",
            "SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION'"));
    if (!isAscii() || !isStatic()) {
      add(List.of("SET NAMES utf8mb4"));
    }
    inStages("START TRANSACTION", " ENGINE = InnoDB");
    add(List.of("SET SESSION sql_mode = @jpalint_mode"));
  }

  /**
   * Where DDL commits by itself, the order of the stages sees to it that a failure loses nothing.
   */
  private void inStages(String begin, String engine) {
    List<Stages> stages = stages();
    sql.append(
        "\n-- A guard that finds a row fails to insert its message, and so stops the script.\n");
    add(
        List.of(
            "CREATE TABLE IF NOT EXISTS " + Target.GUARD + " (step INTEGER PRIMARY KEY)" + engine,
            "INSERT INTO %1$s SELECT 'Stopped: the rows are converted already, so go on after the COMMIT'\n  FROM %1$s"
                .formatted(Target.GUARD)));
    add("", stages, Stages::guards);
    add(
        "Let the columns take the new values. Up to the COMMIT, the script can be run again.",
        stages,
        Stages::widen);
    sql.append("\n-- Convert all rows or none. The marker's key makes a second run fail.\n");
    add(List.of(begin, "INSERT INTO " + Target.GUARD + " VALUES (1)"));
    add("", stages, Stages::updates);
    add(List.of("COMMIT"));
    add(
        "The rows are converted. If a statement fails from here on, mend the cause and go on from it.",
        stages,
        Stages::narrow);
    add(List.of("DROP TABLE " + Target.GUARD));
  }

  private List<Stages> stages() {
    if (isStatic()) {
      return targets.stream().<Stages>map(KnownStages::new).toList();
    }
    List<CatalogStages> stages = new ArrayList<>();
    for (Target target : targets) {
      stages.add(
          database == Database.H2 ? new H2Stages(target, stages) : new MySqlStages(target, stages));
    }
    return List.copyOf(stages);
  }

  private boolean isAscii() {
    return targets.stream().allMatch(it -> it.conversion.toString().chars().allMatch(c -> c < 128));
  }

  private void add(String comment, List<Stages> stages, Function<Stages, List<String>> stage) {
    List<String> statements = new ArrayList<>();
    for (Stages column : stages) {
      for (String statement : stage.apply(column)) {
        // Several columns may have one enum type.
        if (!statement.startsWith("ALTER TYPE ") || !statements.contains(statement)) {
          statements.add(statement);
        }
      }
    }
    if (!comment.isEmpty() && !statements.isEmpty()) {
      sql.append('\n').append(Comments.line(comment));
    }
    add(statements);
  }

  private void add(List<String> statements) {
    statements.forEach(statement -> sql.append(statement).append(";\n"));
  }
}
