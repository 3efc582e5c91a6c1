package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.read.migration.Changelog.ChangeSet;
import dev.jpalint.internal.read.xml.XmlNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the change sets of a changelog as Liquibase does on an empty database. */
final class Liquibase implements Source {
  /** The parts of a change set, and the changes, that leave tables, columns and sequences alone. */
  private static final Set<String> HARMLESS =
      Set.of(
          "comment",
          "rollback",
          "validCheckSum",
          "validCheckSums",
          "preConditions",
          "modifySql",
          "insert",
          "update",
          "delete",
          "loadData",
          "loadUpdateData",
          "setTableRemarks",
          "tagDatabase",
          "output",
          "empty",
          "dropProcedure",
          "dropAllForeignKeyConstraints");

  private final Changelog changelog;
  private final ToolSettings settings;
  private final Filters filters;
  private final Map<String, Truth> executed = new HashMap<>();
  private final Map<String, LiquibaseNames> namesByQuoting = new HashMap<>();

  Liquibase(Changelog changelog, ToolSettings settings, Filters filters) {
    this.changelog = changelog;
    this.settings = settings;
    this.filters = filters;
  }

  @Override
  public String title() {
    return changelog.title();
  }

  @Override
  public List<Resource> files() {
    return changelog.files();
  }

  @Override
  public @Nullable String defaultSchema() {
    String schema = settings.get("default-schema", "default-schema-name");
    if (schema != null) {
      return filters.database() == Database.POSTGRESQL
          ? new LiquibaseNames(Database.POSTGRESQL, "LEGACY").stored(schema)
          : schema;
    }
    return settings.get("url") == null ? null : SchemaObject.UNKNOWN_SCHEMA;
  }

  @Override
  public void replay(Runner runner) {
    List<ChangeSet> postponed = new ArrayList<>();
    for (String order : List.of("first", "", "last")) {
      for (Changelog.Step step : changelog.steps()) {
        if (step instanceof Changelog.Gap gap && order.isEmpty()) {
          runner.schema().markUnknown(runner.doubt(gap.file(), gap.line(), gap.reason()));
        } else if (step instanceof ChangeSet changeSet
            && changeSet.node().attributes().getOrDefault("runOrder", "").equalsIgnoreCase(order)
            && !run(changeSet, runner)) {
          postponed.add(changeSet);
        }
      }
    }
    // Liquibase tries these again when the application next starts.
    for (ChangeSet changeSet : postponed) {
      run(changeSet, runner);
    }
  }

  /** Runs a change set unless it has run. Returns false if its preconditions postpone it. */
  private boolean run(ChangeSet changeSet, Runner runner) {
    Truth before = executed.getOrDefault(changeSet.key(), Truth.FALSE);
    if (before == Truth.TRUE) {
      return true;
    }
    LiquibaseNames names =
        namesByQuoting.computeIfAbsent(
            changeSet.quoting(), quoting -> new LiquibaseNames(filters.database(), quoting));
    Truth holds = Truth.TRUE;
    for (XmlNode preconditions : changeSet.node().all("preConditions")) {
      if (Preconditions.skipOnFailure(preconditions)) {
        holds =
            holds.and(new Preconditions(runner, filters, names, executed).evaluate(preconditions));
        if (holds == Truth.FALSE && Preconditions.fails(preconditions, "CONTINUE")) {
          return false;
        }
      }
    }
    executed.put(changeSet.key(), before.or(changeSet.applies()));
    if (holds != Truth.FALSE) {
      String reason = reasonToDoubt(changeSet, holds, before);
      Doubt doubt =
          reason == null ? null : runner.doubt(changeSet.file(), changeSet.node().line(), reason);
      for (XmlNode change : changeSet.node().children()) {
        if (!HARMLESS.contains(change.name())) {
          apply(change, changeSet, names, doubt, runner);
        }
      }
    }
    return true;
  }

  private @Nullable String reasonToDoubt(ChangeSet changeSet, Truth preconditions, Truth hasRun) {
    if (changeSet.applies() == Truth.UNKNOWN || hasRun == Truth.UNKNOWN) {
      return "runs only for some databases, contexts or labels";
    } else if (preconditions == Truth.UNKNOWN) {
      return "has a precondition that only the database can decide";
    } else if ("false".equalsIgnoreCase(changeSet.node().attributes().get("failOnError"))) {
      return "may fail and be skipped";
    }
    for (XmlNode modification : changeSet.node().all("modifySql")) {
      if (filters.admit(modification) != Truth.FALSE) {
        return "rewrites its SQL with modifySql";
      }
    }
    return null;
  }

  private void apply(
      XmlNode change,
      ChangeSet changeSet,
      LiquibaseNames names,
      @Nullable Doubt ofChangeSet,
      Runner runner) {
    Resource file = changeSet.file();
    Truth applies = filters.dbms(change.attributes().getOrDefault("dbms", ""));
    if (applies == Truth.FALSE) {
      return;
    }
    Doubt doubt =
        ofChangeSet == null && applies == Truth.UNKNOWN
            ? runner.doubt(file, change.line(), "runs only for some databases")
            : ofChangeSet;
    switch (change.name()) {
      case "sql", "sqlFile", "createProcedure" -> runSql(change, changeSet, doubt, runner);
      case "customChange" ->
          runner.schema().markUnknown(runner.doubt(file, change.line(), "is a change in code"));
      default -> {
        String sql = new ChangeSql(change, names, filters.database()).translate();
        if (sql == null) {
          runner
              .schema()
              .markUnknown(
                  runner.doubt(
                      file,
                      change.line(),
                      "has " + change.name() + ", which jpalint does not know"));
        } else {
          runner.run(sql, file, change.line(), null, doubt);
        }
      }
    }
  }

  private static void runSql(
      XmlNode change, ChangeSet changeSet, @Nullable Doubt doubt, Runner runner) {
    Map<String, String> attributes = change.attributes();
    String delimiter = delimiterOf(attributes.getOrDefault("endDelimiter", ""));
    String path = attributes.get("path");
    Resource file = path == null ? null : changeSet.sqlFiles().get(path);
    if (path == null) {
      String sql =
          attributes.getOrDefault(
              "procedureText", attributes.getOrDefault("procedureBody", change.text()));
      runner.run(
          changeSet.properties().expand(sql), changeSet.file(), change.line(), delimiter, doubt);
    } else if (file == null) {
      runner
          .schema()
          .markUnknown(
              runner.doubt(
                  changeSet.file(), change.line(), "runs " + path + ", which was not found"));
    } else {
      runner.run(changeSet.properties().expand(runner.read(file)), file, 1, delimiter, doubt);
    }
  }

  /** The plain text of an {@code endDelimiter}, which may be a regular expression. */
  private static @Nullable String delimiterOf(String pattern) {
    String text = pattern;
    for (String space : List.of("\\n", "\\r", "\\s*", "\\s+", "\\", "^")) {
      text = text.replace(space, "");
    }
    text = text.strip();
    // A slash ends a statement only on a line of its own, which the replay sees by itself.
    return text.isEmpty() || text.startsWith(";$") || text.equals("/") || text.equals("/$")
        ? null
        : text;
  }
}
