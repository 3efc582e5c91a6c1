package dev.jpalint.internal.model.script;

import dev.jpalint.internal.model.conversion.ValueMap;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** Converts columns of PostgreSQL with a temporary function that looks them up in the catalog. */
final class PostgresqlFunction {
  private PostgresqlFunction() {}

  /** The function, its list of columns and its call, each with a semicolon. */
  static String of(List<Target> targets) {
    StringJoiner rows = new StringJoiner(",\n", "INSERT INTO jpalint_column VALUES\n", ";\n");
    targets.forEach(target -> rows.add(row(target)));
    return definition()
        + "\n"
        + rows
        + "\nSELECT pg_temp.jpalint_convert();\nDROP FUNCTION pg_temp.jpalint_convert();\n";
  }

  private static String row(Target target) {
    ValueMap values = target.values;
    List<ValueMap.Step> steps = values.steps();
    return "  (%s, %s, '%s', %s, %s, %s, %s,\n    %s, %s,\n    %s, %s, %s)"
        .formatted(
            Target.literal(target.table(), true),
            Target.literal(target.name.column(), true),
            target.conversion.presence(),
            Target.literal(target.andRows(), true),
            Target.literal(target.conversion.newType(), true),
            values.changesType(),
            values.longest(),
            array(values.targets().keySet()),
            array(values.targets().values()),
            array(steps.stream().map(ValueMap.Step::from).toList()),
            array(steps.stream().map(ValueMap.Step::to).toList()),
            array(values.newValues()));
  }

  private static String array(Collection<String> values) {
    StringJoiner array = new StringJoiner(", ", "ARRAY[", "]").setEmptyValue("ARRAY[]::text[]");
    values.forEach(value -> array.add(Target.literal(value, true)));
    return array.toString();
  }

  private static String definition() {
    try (InputStream resource = PostgresqlFunction.class.getResourceAsStream("postgresql.sql")) {
      String text =
          new String(Objects.requireNonNull(resource).readAllBytes(), StandardCharsets.UTF_8);
      return text.replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
