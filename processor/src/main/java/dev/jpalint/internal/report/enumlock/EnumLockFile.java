package dev.jpalint.internal.report.enumlock;

import dev.jpalint.internal.model.enums.EnumLock;
import dev.jpalint.internal.model.enums.EnumUse;
import dev.jpalint.internal.model.enums.LockedColumn;
import dev.jpalint.internal.model.enums.StoredEnum;
import dev.jpalint.internal.model.schema.SqlNames;
import dev.jpalint.internal.report.store.LineFields;
import dev.jpalint.internal.report.store.LineFile;
import dev.jpalint.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The file {@code jpalint-enums.lock}: a line for each stored value, and one for each column. */
public final class EnumLockFile {
  private static final String FORMAT = "jpalint-enums";
  private static final String PURPOSE =
      "What the database holds for each enum constant. Rewrite this file with the option update=enumLock.";
  private static final String VALUE = "value";
  private static final String USE = "use";
  private static final List<String> DETAILS =
      List.of("table", "column", "rows", "nullable", "guess", "declaredIn", "file");

  private final LineFile file;
  private final EnumLock lock = new EnumLock(new ArrayList<>(), new HashMap<>(), new HashSet<>());
  private final IdentityHashMap<EnumUse, Path> sources = new IdentityHashMap<>();
  private final Set<List<String>> namedConstants = new HashSet<>();

  /**
   * Reads a lock, which is empty if its file does not exist.
   *
   * @throws InputException if the file cannot be trusted
   */
  public EnumLockFile(Path path) {
    file = LineFile.read(path, FORMAT);
    for (LineFile.Row row : file.rows()) {
      List<String> fields = row.fields();
      if (fields.size() == 5 && fields.get(2).equals(VALUE)) {
        readValue(row);
      } else if (fields.size() >= 5 && fields.get(2).equals(USE)) {
        readUse(row);
      } else {
        throw file.damagedLine(
            row.line(), "it must hold an enum, its EnumType, and then a value or a use");
      }
    }
  }

  public EnumLock lock() {
    return lock;
  }

  /** The source file of the entity that a use belongs to; null if it was read from a class file. */
  @Nullable Path sourceOf(EnumUse use) {
    return sources.get(use);
  }

  private StoredEnum storedEnum(LineFile.Row row) {
    for (StoredEnum.Mode mode : StoredEnum.Mode.values()) {
      if (mode.name().equals(row.fields().get(1))) {
        return new StoredEnum(row.fields().get(0), mode);
      }
    }
    throw file.damagedLine(
        row.line(), Wording.quote(row.fields().get(1)) + " is neither ORDINAL nor STRING");
  }

  private void readValue(LineFile.Row row) {
    StoredEnum stored = storedEnum(row);
    String literal = row.fields().get(3);
    String constant = row.fields().get(4);
    if (LineFields.number(literal) == null && !isSqlString(literal)) {
      throw file.damagedLine(
          row.line(), Wording.quote(literal) + " is neither a number nor an SQL string");
    }
    String earlier =
        lock.constants()
            .computeIfAbsent(stored, key -> new LinkedHashMap<>())
            .putIfAbsent(literal, constant);
    // This happens when Git merges two branches that each append a constant to the same enum.
    if (earlier != null && !earlier.equals(constant)) {
      throw file.damagedLine(
          row.line(), literal + " stands for both " + earlier + " and " + constant);
    } else if (earlier == null
        && !namedConstants.add(List.of(stored.name(), stored.mode().name(), constant))) {
      throw file.damagedLine(row.line(), constant + " has two values");
    }
  }

  private static boolean isSqlString(String literal) {
    return literal.length() >= 2
        && literal.equals(SqlNames.literal(SqlNames.withoutQuotes(literal)));
  }

  private void readUse(LineFile.Row row) {
    List<String> fields = row.fields();
    Map<String, String> details = new HashMap<>();
    for (String field : fields.subList(5, fields.size())) {
      int equals = field.indexOf('=');
      if (equals < 0 || !DETAILS.contains(field.substring(0, equals))) {
        throw file.damagedLine(row.line(), Wording.quote(field) + " is no detail of a use");
      }
      details.put(field.substring(0, equals), field.substring(equals + 1));
    }
    String table = details.get("table");
    String name = details.get("column");
    if ((table == null) != (name == null)) {
      throw file.damagedLine(row.line(), "it must name both the table and the column, or neither");
    }
    LockedColumn column =
        table == null || name == null
            ? null
            : new LockedColumn(
                table,
                name,
                details.getOrDefault("rows", ""),
                !"false".equals(details.get("nullable")),
                "true".equals(details.get("guess")));
    EnumUse use =
        new EnumUse(
            storedEnum(row),
            fields.get(3),
            fields.get(4),
            details.getOrDefault("declaredIn", fields.get(3)),
            column);
    lock.uses().add(use);
    String source = details.get("file");
    if (source != null) {
      Path path = file.resolve(row.line(), source);
      sources.put(use, path);
      if (!Files.exists(path)) {
        lock.deletedEntities().add(use.entity());
      }
    }
  }

  /** Replaces the lock. {@code nextSources} gives the source file of each use's entity. */
  void write(EnumLock next, Map<EnumUse, Path> nextSources) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    for (EnumUse use : next.uses()) {
      rows.add(fieldsOf(use, nextSources.get(use)));
    }
    for (StoredEnum stored : next.constants().keySet()) {
      for (Map.Entry<String, String> value : next.constantsOf(stored).entrySet()) {
        rows.add(
            List.of(stored.name(), stored.mode().name(), VALUE, value.getKey(), value.getValue()));
      }
    }
    file.write(PURPOSE, rows);
  }

  private List<String> fieldsOf(EnumUse use, @Nullable Path source) {
    List<String> fields =
        new ArrayList<>(
            List.of(
                use.stored().name(), use.stored().mode().name(), USE, use.entity(), use.path()));
    LockedColumn column = use.column();
    if (column != null) {
      fields.addAll(List.of("table=" + column.table(), "column=" + column.name()));
      addIf(!column.rows().isEmpty(), "rows=" + column.rows(), fields);
      addIf(!column.isNullable(), "nullable=false", fields);
      addIf(column.isGuess(), "guess=true", fields);
    }
    addIf(!use.declaredIn().equals(use.entity()), "declaredIn=" + use.declaredIn(), fields);
    if (source != null) {
      fields.add("file=" + file.nameOf(source));
    }
    return fields;
  }

  private static void addIf(boolean condition, String field, List<String> fields) {
    if (condition) {
      fields.add(field);
    }
  }
}
