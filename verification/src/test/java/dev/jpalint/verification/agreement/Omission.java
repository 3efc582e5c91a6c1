package dev.jpalint.verification.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A script of Hibernate's with one table, column or sequence left out, along with all that refers
 * to it.
 *
 * @param rule the rule that must notice
 * @param name the name of what is left out, with no quotes
 */
record Omission(String rule, String name, String script) {
  private static final String NAME = "(\"[^\"]+\"|`[^`]+`|\\w+)";
  private static final Pattern TABLE = Pattern.compile("create table " + NAME + " \\((.*)(\\).*;)");
  private static final Pattern SEQUENCE = Pattern.compile("create sequence " + NAME + ".*");
  private static final Pattern COLUMN =
      Pattern.compile("(?!primary key|unique |constraint |check )" + NAME + " .*");

  /** The table of a {@code @TableGenerator} in parts.txt, which the rules do not look for. */
  private static final String GENERATOR_TABLE = "counters";

  /** The join table of a to-one, on whose default column names the providers do not agree. */
  private static final String TO_ONE_TABLE = "book_award";

  static List<Omission> allOf(String script) {
    List<String> lines = script.lines().toList();
    List<Omission> omissions = new ArrayList<>();
    boolean hasSeveralTables = lines.stream().filter(TABLE.asMatchPredicate()).count() > 1;
    for (String line : lines) {
      Matcher sequence = SEQUENCE.matcher(line);
      Matcher table = TABLE.matcher(line);
      if (sequence.matches()) {
        omissions.add(without("MissingSequence", sequence.group(1), lines, line::equals));
      } else if (table.matches() && !unquoted(table.group(1)).equals(GENERATOR_TABLE)) {
        // Scripts that create no table at all are taken to be for something else.
        if (hasSeveralTables) {
          omissions.add(
              without("MissingTable", table.group(1), lines, it -> isAbout(it, table.group(1))));
        }
        if (!unquoted(table.group(1)).equals(TO_ONE_TABLE)) {
          addColumns(table, lines, omissions);
        }
      }
    }
    return omissions;
  }

  private static void addColumns(Matcher table, List<String> lines, List<Omission> omissions) {
    List<String> parts = partsOf(table.group(2));
    for (String part : parts) {
      Matcher column = COLUMN.matcher(part);
      if (column.matches()) {
        String name = column.group(1);
        List<String> kept = new ArrayList<>(parts);
        kept.removeIf(
            other -> other.equals(part) || (!COLUMN.matcher(other).matches() && has(other, name)));
        String created =
            "create table " + table.group(1) + " (" + String.join(", ", kept) + table.group(3);
        List<String> changed = new ArrayList<>(lines);
        changed.set(lines.indexOf(table.group()), created);
        if (!kept.isEmpty()) {
          omissions.add(
              without(
                  "MissingColumn",
                  name,
                  changed,
                  it -> !it.equals(created) && isAbout(it, table.group(1))));
        }
      }
    }
  }

  /** Splits at the commas that are in no parentheses. */
  private static List<String> partsOf(String body) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < body.length(); i++) {
      char c = body.charAt(i);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (c == ',' && depth == 0) {
        parts.add(body.substring(start, i).strip());
        start = i + 1;
      }
    }
    parts.add(body.substring(start).strip());
    return parts;
  }

  private static boolean isAbout(String statement, String table) {
    return Pattern.compile("\\b(table|exists|references|on) " + Pattern.quote(table) + "[ ;(]")
        .matcher(statement)
        .find();
  }

  private static boolean has(String text, String name) {
    return Pattern.compile("(?<!\\w)" + Pattern.quote(name) + "(?!\\w)").matcher(text).find();
  }

  private static Omission without(
      String rule, String name, List<String> lines, Predicate<String> isLeftOut) {
    String script = lines.stream().filter(isLeftOut.negate()).collect(Collectors.joining("\n"));
    return new Omission(rule, unquoted(name), script);
  }

  private static String unquoted(String name) {
    return name.replaceAll("[\"`]", "");
  }
}
