package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.conversion.ColumnConversion;
import dev.jpalint.internal.model.conversion.Conversion;
import dev.jpalint.internal.model.conversion.Plan;
import dev.jpalint.internal.model.conversion.ValueMap;
import dev.jpalint.internal.text.Wording;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The comments of a script: what it does to each column, and what it leaves to the user. */
final class Comments {
  private Comments() {}

  /** One line of comment, in which no text can start a new line or a placeholder of Flyway. */
  static String line(String text) {
    StringBuilder line = new StringBuilder("-- ");
    for (char c : text.replace("${", "$ {").toCharArray()) {
      line.append(Character.isISOControl(c) ? ' ' : c);
    }
    return line.append('\n').toString();
  }

  static String ofConverted(Plan plan, List<Target> targets) {
    Set<String> findings = new LinkedHashSet<>();
    plan.converted().forEach(conversion -> findings.add(heading("Converted: ", conversion)));
    StringBuilder text = new StringBuilder(String.join("", findings));
    for (Target target : targets) {
      text.append("--\n").append(column(target.conversion));
      for (ValueMap.Move move : target.values.moves()) {
        if (move.to() == null) {
          text.append(
              line(
                  "  Rows of "
                      + move.constant()
                      + " stop the script. To keep them, first give them the old value of another constant:"));
          text.append(
              line(
                  "  UPDATE %s SET %s = ... WHERE %2$s = %s%s;"
                      .formatted(
                          target.table(),
                          target.column(),
                          Target.literal(move.from(), target.values.wasText()),
                          target.andRows())));
        }
      }
    }
    return text.toString();
  }

  static String ofRefused(Conversion conversion) {
    StringBuilder text = new StringBuilder(heading("NOT CONVERTED: ", conversion));
    for (ColumnConversion column : new LinkedHashSet<>(conversion.columns())) {
      text.append(column(column));
      if (column.refusal() != null) {
        text.append(line("  No statement is given, because " + column.refusal() + "."));
      }
    }
    return text
        + """
        -- By hand: lift the checks and keys on these columns. In one transaction, move all values of each
        -- column at once, with UPDATE ... SET c = CASE c WHEN old THEN new ... END, and do the same in audit
        -- tables and in columns that refer to it. Then change its type, default and check to match.
        """;
  }

  private static String heading(String prefix, Conversion conversion) {
    StringBuilder text = new StringBuilder(line(prefix + conversion.title()));
    for (String assumption : conversion.assumptions()) {
      text.append(line("  This supposes that " + assumption + "."));
    }
    return text.toString();
  }

  private static String column(ColumnConversion column) {
    String name = column.name() == null ? "The column" : "Column " + column.name();
    StringBuilder text =
        new StringBuilder(line(name + " of " + Wording.list(column.attributes(), "and") + ":"));
    ValueMap values = column.values();
    for (ValueMap.Move move : values.moves()) {
      String to = move.to();
      text.append(
          line(
              "  "
                  + Target.literal(move.from(), values.wasText())
                  + " -> "
                  + (to == null ? "no value" : Target.literal(to, values.isText()))
                  + " ("
                  + move.constant()
                  + ")"));
    }
    ColumnConversion.Rows rows = column.rows();
    if (rows != null) {
      String list = Target.list(rows.values(), rows.isText());
      text.append(
          line(
              "  Only where "
                  + rows.discriminator()
                  + " is in "
                  + list
                  + ". Its type, default and checks stay."));
    }
    return text.toString();
  }
}
