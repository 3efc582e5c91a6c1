package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.read.sql.DamagedScriptException;
import dev.jpalint.internal.read.sql.Replay;
import dev.jpalint.internal.read.sql.Script;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the text of files against a schema, and turns their faults into warnings and doubts. */
final class Runner {
  private final MigratedSchema schema;
  private final Replay replay;
  private final ScriptFiles files;
  private final String defaultSchema;

  Runner(MigratedSchema schema, List<String> searchPath, ScriptFiles files) {
    this.schema = schema;
    this.replay = new Replay(schema, searchPath);
    this.files = files;
    this.defaultSchema = searchPath.get(0);
  }

  MigratedSchema schema() {
    return schema;
  }

  Replay replay() {
    return replay;
  }

  /** The schema that takes a table with a bare name. It may be unknown. */
  String defaultSchema() {
    return defaultSchema;
  }

  Doubt doubt(Resource file, int line, String reason) {
    return new Doubt(origin(file, line), reason);
  }

  Origin origin(Resource file, int line) {
    return new Origin(files.nameOf(file), line);
  }

  Map<String, String> readProperties(Resource file) {
    return files.readProperties(file);
  }

  /** The text of a file. If it cannot be read, this is empty and all that exists is unknown. */
  String read(Resource file) {
    String text = files.read(file);
    if (text == null) {
      schema.markUnknown(doubt(file, 0, "cannot be read"));
    }
    return text == null ? "" : text;
  }

  /** Runs SQL that starts on a line of a file. */
  void run(String sql, Resource file, int line, @Nullable String delimiter, @Nullable Doubt doubt) {
    try {
      replay.run(new Script(sql, origin(file, line), delimiter, doubt));
    } catch (DamagedScriptException damage) {
      String fault = String.valueOf(damage.getMessage());

      files.report(
          file,
          damage.isPastLimit()
              ? TextException.pastLimit(damage.line(), fault)
              : TextException.malformed(damage.line(), fault, damage));
    }
  }
}
