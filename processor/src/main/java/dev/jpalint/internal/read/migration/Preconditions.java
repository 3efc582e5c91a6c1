package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.read.xml.XmlNode;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Evaluates the preconditions of a change set against the schema as it is by then. */
final class Preconditions {
  private final Runner runner;
  private final Filters filters;
  private final LiquibaseNames names;

  /** Whether each change set so far has been recorded as run, by its key. */
  private final Map<String, Truth> executed;

  Preconditions(Runner runner, Filters filters, LiquibaseNames names, Map<String, Truth> executed) {
    this.runner = runner;
    this.filters = filters;
    this.names = names;
    this.executed = executed;
  }

  /**
   * Whether Liquibase skips the changes if the preconditions fail. Otherwise it runs them or stops,
   * so an application that has started has run them.
   */
  static boolean skipOnFailure(XmlNode preconditions) {
    return fails(preconditions, "MARK_RAN") || fails(preconditions, "CONTINUE");
  }

  static boolean fails(XmlNode preconditions, String action) {
    return action.equalsIgnoreCase(preconditions.attributes().get("onFail"));
  }

  /** Evaluates those of a whole file, which Liquibase checks before there is a schema to ask. */
  static Truth beforeAnyChange(XmlNode preconditions, Filters filters) {
    return combine(
        preconditions, node -> node.name().equals("dbms") ? dbms(node, filters) : Truth.UNKNOWN);
  }

  Truth evaluate(XmlNode preconditions) {
    return combine(preconditions, this::test);
  }

  private static Truth combine(XmlNode node, Function<XmlNode, Truth> test) {
    boolean needsAll = node.name().equals("and") || node.name().equals("preConditions");
    if (!needsAll && !node.name().equals("or") && !node.name().equals("not")) {
      return test.apply(node);
    }
    Truth value = Truth.of(needsAll);
    for (XmlNode child : node.children()) {
      value = needsAll ? value.and(combine(child, test)) : value.or(combine(child, test));
    }
    return node.name().equals("not") ? value.not() : value;
  }

  private static Truth dbms(XmlNode node, Filters filters) {
    return filters.dbms(node.attributes().getOrDefault("type", ""));
  }

  private Truth test(XmlNode node) {
    Map<String, String> attributes = node.attributes();
    for (String value : attributes.values()) {
      if (ToolSettings.isUnresolved(value)) {
        return Truth.UNKNOWN;
      }
    }
    return switch (node.name()) {
      case "dbms" -> dbms(node, filters);
      case "tableExists" -> exists(table(node, "tableName"), false);
      case "viewExists" -> exists(table(node, "viewName"), true);
      case "sequenceExists" ->
          exists(runner.replay().sequence(names.qualified(node, "schemaName", "sequenceName")));
      case "columnExists" -> columnExists(node);
      case "primaryKeyExists" ->
          constraintExists(
              table(node, "tableName"),
              SqlConstraint.Kind.PRIMARY_KEY,
              attributes.get("primaryKeyName"));
      case "foreignKeyConstraintExists" ->
          constraintExists(
              table(node, "foreignKeyTableName"),
              SqlConstraint.Kind.FOREIGN_KEY,
              attributes.getOrDefault("foreignKeyName", ""));
      case "uniqueConstraintExists" ->
          constraintExists(
              table(node, "tableName"),
              SqlConstraint.Kind.UNIQUE,
              attributes.getOrDefault("constraintName", ""));
      case "changeSetExecuted" ->
          executed.getOrDefault(
              Changelog.ChangeSet.keyOf(attributes.getOrDefault("changeLogFile", ""), node),
              Truth.UNKNOWN);
      default -> Truth.UNKNOWN;
    };
  }

  private @Nullable SqlTable table(XmlNode node, String attribute) {
    return runner.replay().table(names.qualified(node, "schemaName", attribute));
  }

  private Truth exists(@Nullable SchemaObject object) {
    if (object == null) {
      return runner.schema().gap() == null ? Truth.FALSE : Truth.UNKNOWN;
    }
    return object.doubt() == null ? Truth.TRUE : Truth.UNKNOWN;
  }

  private Truth exists(@Nullable SqlTable table, boolean asView) {
    return table != null && table.isView() != asView ? Truth.UNKNOWN : exists(table);
  }

  private Truth columnExists(XmlNode node) {
    SqlTable table = table(node, "tableName");
    if (table == null) {
      return exists(null);
    }
    SqlColumn column = table.column(names.stored(node.attributes().getOrDefault("columnName", "")));
    if (column == null) {
      return table.doubt() == null ? Truth.FALSE : Truth.UNKNOWN;
    }
    return column.doubt() == null ? Truth.TRUE : Truth.UNKNOWN;
  }

  /** A constraint whose name the database chose may be the one that is asked for. */
  private Truth constraintExists(
      @Nullable SqlTable table, SqlConstraint.Kind kind, @Nullable String name) {
    if (table == null || table.doubt() != null || "".equals(name)) {
      return Truth.UNKNOWN;
    }
    Truth found = Truth.FALSE;
    for (SqlConstraint constraint : table.constraints()) {
      if (constraint.kind() == kind) {
        boolean isMeant = name == null || name.equalsIgnoreCase(constraint.name());
        if (isMeant && constraint.isCertain()) {
          return Truth.TRUE;
        } else if (isMeant || constraint.name() == null) {
          found = Truth.UNKNOWN;
        }
      }
    }
    return found;
  }
}
