package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.conversion.ColumnFacts;
import dev.jpalint.internal.model.conversion.ValueMap;
import dev.jpalint.internal.model.migration.Dialect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Static statements for a column whose definition the migrations give. */
final class KnownStages implements Stages {
  private final Target target;
  private final ValueMap values;
  private final ColumnFacts known;
  private final boolean isEnum;

  /** Whether the column's type is replaced with one of text while the rows change. */
  private final boolean becomesText;

  /** Whether values are written and compared as text. */
  private final boolean asText;

  /** PostgreSQL's enum types belong to no column, so their labels change instead of the rows. */
  private final boolean relabels;

  KnownStages(Target target) {
    this.target = target;
    this.values = target.values;
    this.known = Objects.requireNonNull(target.conversion.definition());
    this.isEnum = known.family() == ColumnFacts.Family.ENUM;
    this.relabels = isEnum && target.dialect == Dialect.POSTGRESQL && !values.changesType();
    boolean isTooShort = known.maxLength() > 0 && known.maxLength() < values.longest();
    boolean needsText = known.family() == ColumnFacts.Family.INTEGER && values.isText();
    this.becomesText = !target.isShared() && !relabels && (isEnum || isTooShort || needsText);
    this.asText = becomesText || known.family() != ColumnFacts.Family.INTEGER;
  }

  /** The one statement that does all, if the column's own constraints make a guard needless. */
  @Nullable String alone() {
    Set<String> old = values.targets().keySet();
    String before = known.defaultValue();
    if (target.isShared() || values.changesType() || known.isInKey()) {
      return null;
    } else if (relabels) {
      List<String> statements = relabel();
      boolean isSafe = old.containsAll(known.labels()) && updates().isEmpty();
      return isSafe && statements.size() == 1 ? statements.get(0) : null;
    } else if (becomesText
        || known.checks().size() != 1
        || (before != null && values.changes().containsKey(before))) {
      return null;
    }
    List<String> allowed = known.checks().get(0).allowed();
    boolean staysAsItIs = Set.copyOf(allowed).equals(Set.copyOf(values.allowedAfter(allowed)));
    return staysAsItIs && old.containsAll(allowed) && updates().size() == 1
        ? updates().get(0)
        : null;
  }

  @Override
  public List<String> guards() {
    return List.of(target.guardOfRows(asText));
  }

  @Override
  public List<String> widen() {
    if (target.isShared()) {
      return List.of();
    } else if (relabels) {
      return relabel();
    }
    List<String> statements = new ArrayList<>();
    for (String name : checkNames()) {
      if (target.database == Database.MYSQL) {
        // MySQL has no IF EXISTS here, so a check that allows all keeps the step repeatable.
        statements.add(alter("DROP CONSTRAINT " + name));
        String always = target.column() + " = " + target.column();
        statements.add(alter("ADD CONSTRAINT " + name + " CHECK (" + always + ")"));
      } else {
        statements.add(alter("DROP CONSTRAINT IF EXISTS " + name));
      }
    }
    if (target.dialect == Dialect.MYSQL) {
      if (becomesText || inlineCheck() != null) {
        statements.add(modify(wideType(), asText, known.defaultValue(), ""));
      }
    } else {
      if (target.dialect == Dialect.POSTGRESQL && retypes() && known.defaultValue() != null) {
        statements.add(alterColumn("DROP DEFAULT"));
      }
      if (becomesText) {
        statements.add(retype(wideType(), true));
      }
    }
    return statements;
  }

  private List<String> relabel() {
    List<String> statements = new ArrayList<>();
    Set<String> labels = new HashSet<>(known.labels());
    String alterType = "ALTER TYPE " + known.type();
    values
        .changes()
        .forEach(
            (from, to) -> {
              if (labels.contains(from) && labels.add(to)) {
                statements.add(alterType + " RENAME VALUE " + text(from) + " TO " + text(to));
              }
            });
    for (String value : values.newValues()) {
      if (labels.add(value)) {
        statements.add(alterType + " ADD VALUE IF NOT EXISTS " + text(value));
      }
    }
    return statements;
  }

  @Override
  public List<String> updates() {
    String operand = asText ? target.text() : target.column();
    Map<String, String> changes = values.changes();
    if (changes.isEmpty()) {
      return List.of();
    } else if (!known.isInKey() && !relabels) {
      String cases = Target.cases(operand, changes, asText, asText);
      return List.of(update(cases, operand + " IN " + Target.list(changes.keySet(), asText)));
    }
    List<String> statements = new ArrayList<>();
    Set<String> labels = new HashSet<>(known.labels());
    for (ValueMap.Step step : values.steps()) {
      boolean isRenamed = relabels && !target.isShared() && labels.add(step.to());
      if (!isRenamed) {
        String condition = operand + " = " + Target.literal(step.from(), asText);
        statements.add(update(Target.literal(step.to(), asText), condition));
      }
    }
    return statements;
  }

  private String update(String value, String condition) {
    StringJoiner assignments = new StringJoiner(", ").add(target.column() + " = " + value);
    for (String stamped : known.stamped()) {
      assignments.add(target.spell(stamped) + " = " + target.spell(stamped));
    }
    return "UPDATE "
        + target.table()
        + " SET "
        + assignments
        + " WHERE "
        + condition
        + target.andRows();
  }

  @Override
  public List<String> narrow() {
    if (target.isShared()) {
      return List.of();
    }
    List<String> statements = new ArrayList<>();
    String before = known.defaultValue();
    String after = before == null ? null : values.targets().get(before);
    boolean isText = values.changesType() ? values.isText() : asText;
    String type = finalType();
    ColumnFacts.Check inline = inlineCheck();
    if (target.dialect == Dialect.MYSQL && (!type.equals(wideType()) || inline != null)) {
      statements.add(
          modify(type, isText, after, inline == null ? "" : " " + check(inline, isText)));
    } else {
      // H2 tries the default on the new type, and PostgreSQL the old default.
      boolean typeIsFirst = target.dialect == Dialect.POSTGRESQL;
      if (after != null && (retypes() || !after.equals(before)) && !isRenamed(after)) {
        statements.add(alterColumn("SET DEFAULT " + Target.literal(after, isText)));
      }
      if (!type.equals(wideType())) {
        statements.add(typeIsFirst ? 0 : statements.size(), retype(type, isText));
      }
    }
    for (ColumnFacts.Check check : known.checks()) {
      String name = check.name();
      if (name != null && target.database == Database.MYSQL) {
        statements.add(alter("DROP CONSTRAINT " + target.spell(name)));
      }
      if (name != null) {
        statements.add(alter("ADD CONSTRAINT " + target.spell(name) + " " + check(check, isText)));
      }
    }
    return statements;
  }

  /** A default follows its label. */
  private boolean isRenamed(String newValue) {
    return relabels && !known.labels().contains(newValue);
  }

  private boolean retypes() {
    return becomesText || values.changesType();
  }

  private String wideType() {
    if (!becomesText) {
      return known.type();
    }
    return values.isText() ? target.conversion.newType() : "VARCHAR(" + values.longest() + ")";
  }

  private String finalType() {
    if (values.changesType() && !values.isText()) {
      return target.conversion.newType();
    }
    boolean staysEnum = isEnum && !relabels && !values.changesType();
    return staysEnum ? "ENUM" + Target.list(values.newValues(), true) : wideType();
  }

  private List<String> checkNames() {
    List<String> names = new ArrayList<>();
    for (ColumnFacts.Check check : known.checks()) {
      if (check.name() != null) {
        names.add(target.spell(check.name()));
      }
    }
    return names;
  }

  private ColumnFacts.@Nullable Check inlineCheck() {
    return known.checks().stream().filter(check -> check.name() == null).findFirst().orElse(null);
  }

  private String check(ColumnFacts.Check check, boolean isText) {
    String allowed = Target.list(values.allowedAfter(check.allowed()), isText);
    return "CHECK (" + target.column() + " IN " + allowed + ")";
  }

  /** MySQL forgets whatever a {@code MODIFY} does not repeat. */
  private String modify(String type, boolean isText, @Nullable String defaultValue, String check) {
    return alter(
        "MODIFY "
            + target.column()
            + " "
            + type
            + (isText ? known.collation() : "")
            + (known.isNotNull() ? " NOT NULL" : "")
            + (defaultValue == null ? "" : " DEFAULT " + Target.literal(defaultValue, isText))
            + known.otherOptions()
            + check);
  }

  private String retype(String type, boolean isText) {
    if (target.dialect != Dialect.POSTGRESQL) {
      return alterColumn("SET DATA TYPE " + type);
    }
    String cast = " USING " + target.text() + (isText ? "" : "::" + type);
    return alterColumn("TYPE " + type + (isText ? known.collation() : "") + cast);
  }

  private String alterColumn(String action) {
    return alter("ALTER COLUMN " + target.column() + " " + action);
  }

  private String alter(String action) {
    return "ALTER TABLE " + target.table() + " " + action;
  }

  private static String text(String value) {
    return Target.literal(value, true);
  }
}
