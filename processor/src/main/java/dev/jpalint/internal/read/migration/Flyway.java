package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.read.migration.FlywayMigration.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Runs migrations in the order in which Flyway runs them on an empty database. */
final class Flyway implements Source {
  private final FlywayLocations locations;
  private final ToolSettings settings;
  private final List<FlywayMigration> migrations = new ArrayList<>();
  private final List<FlywayMigration> callbacks = new ArrayList<>();
  private final Map<String, String> placeholders = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final String placeholderPrefix;
  private final String placeholderSuffix;
  private final boolean replacesPlaceholders;

  /** The classes are the simple names of Java migrations, wherever they are. */
  Flyway(FlywayLocations locations, List<String> classes, ToolSettings settings) {
    this.locations = locations;
    this.settings = settings;
    this.placeholderPrefix = settings.getOrDefault("placeholder-prefix", "${");
    this.placeholderSuffix = settings.getOrDefault("placeholder-suffix", "}");
    this.replacesPlaceholders = !settings.is("placeholder-replacement", "false");
    placeholders.putAll(settings.map("placeholders"));
    boolean skipsCallbacks = settings.is("skip-default-callbacks", "true");
    for (FlywayMigration migration : locations.migrations()) {
      if (migration.kind() != Kind.CALLBACK) {
        migrations.add(migration);
      } else if (!skipsCallbacks) {
        callbacks.add(migration);
      }
    }
    for (String name : classes) {
      FlywayMigration migration = FlywayMigration.ofClass(name);
      migrations.add(
          migration == null
              ? new FlywayMigration(Kind.UNPLACED, name, null, null, name)
              : migration);
    }
    Collections.sort(migrations);
    dropWhatDoesNotRun();
  }

  /** Drops the versions above the target, and those that the highest baseline script replaces. */
  private void dropWhatDoesNotRun() {
    FlywayVersion target =
        FlywayVersion.parse(settings.getOrDefault("target", "").replace("?", ""));
    if (target != null) {
      migrations.removeIf(migration -> migration.version() != null && migration.isAfter(target));
    }
    int baselines = 0;
    while (baselines < migrations.size() && migrations.get(baselines).kind() == Kind.BASELINE) {
      baselines++;
    }
    if (baselines > 0) {
      FlywayMigration highest = migrations.get(baselines - 1);
      migrations.removeIf(migration -> !migration.isAfter(highest.version()));
      migrations.add(0, highest);
    }
  }

  @Override
  public String title() {
    return locations.title();
  }

  @Override
  public List<Resource> files() {
    List<Resource> files = new ArrayList<>();
    for (List<FlywayMigration> group : List.of(migrations, callbacks)) {
      for (FlywayMigration migration : group) {
        if (migration.script() != null) {
          files.add(migration.script());
        }
      }
    }
    return files;
  }

  @Override
  public @Nullable String defaultSchema() {
    List<String> schemas = settings.list("default-schema", "schemas");
    if (!schemas.isEmpty()) {
      return schemas.get(0);
    }
    return settings.get("init-sqls", "init-sql", "url", "jdbc-url") == null
        ? null
        : SchemaObject.UNKNOWN_SCHEMA;
  }

  @Override
  public void replay(Runner runner) {
    if (!runner.defaultSchema().equals(SchemaObject.UNKNOWN_SCHEMA)) {
      placeholders.put("flyway:defaultSchema", runner.defaultSchema());
    }
    Doubt baseline = null;
    if (settings.get("baseline-on-migrate") != null
        && !settings.is("baseline-on-migrate", "false")) {
      baseline =
          new Doubt(
              new Origin("baseline-on-migrate", 0), "lets the database be older than the scripts");
      runner.schema().markIncomplete(baseline);
    }
    FlywayVersion baselineVersion =
        FlywayVersion.parse(settings.getOrDefault("baseline-version", "1"));
    fire("beforeMigrate", runner);
    boolean isVersioned = true;
    for (FlywayMigration migration : migrations) {
      if (baseline != null && baselineVersion != null && migration.isAfter(baselineVersion)) {
        markTablesIncomplete(runner, baseline);
        baseline = null;
      }
      if (isVersioned && migration.kind() == Kind.REPEATABLE) {
        isVersioned = false;
        fire("afterVersioned", runner);
        fire("beforeRepeatables", runner);
      }
      fire("beforeEachMigrate", runner);
      run(migration, runner);
      fire("afterEachMigrate", runner);
    }
    if (baseline != null) {
      markTablesIncomplete(runner, baseline);
    }
    if (isVersioned) {
      fire("afterVersioned", runner);
    }
    fire("afterMigrateApplied", runner);
    fire("afterMigrate", runner);
    Doubt doubt = doubtOfOrder(runner);
    if (doubt != null) {
      runner.schema().markUnknown(doubt);
    }
  }

  /** On an older database, the scripts up to the baseline never ran. */
  private static void markTablesIncomplete(Runner runner, Doubt baseline) {
    for (SqlTable table : runner.schema().tables().all()) {
      table.markIncomplete(baseline);
    }
  }

  /** Why other scripts than these may run, at any place among them; null if none do. */
  private @Nullable Doubt doubtOfOrder(Runner runner) {
    for (int i = 1; i < migrations.size(); i++) {
      FlywayMigration migration = migrations.get(i);
      FlywayMigration previous = migrations.get(i - 1);
      if (migration.clashesWith(previous)) {
        return new Doubt(
            originOf(migration, runner), "has the same version as " + originOf(previous, runner));
      }
    }
    String target = settings.getOrDefault("target", "latest");
    if (!target.equalsIgnoreCase("latest")
        && FlywayVersion.parse(target.replace("?", "")) == null) {
      return new Doubt(
          new Origin(settings.prefix() + "target", 0), "does not show which version is the last");
    }
    return locations.missing().isEmpty()
        ? null
        : new Doubt(
            new Origin(locations.missing().get(0), 0),
            "is a location whose scripts were not found");
  }

  private static Origin originOf(FlywayMigration migration, Runner runner) {
    Resource script = migration.script();
    return script == null ? new Origin(migration.name(), 0) : runner.origin(script, 0);
  }

  private void fire(String event, Runner runner) {
    for (FlywayMigration callback : callbacks) {
      if (callback.name().equals(event)) {
        run(callback, runner);
      }
    }
  }

  private void run(FlywayMigration migration, Runner runner) {
    Resource script = migration.script();
    if (script == null) {
      runner.schema().markUnknown(new Doubt(originOf(migration, runner), "is a migration in code"));
      return;
    }
    Map<String, String> own = new HashMap<>();
    Resource configuration = locations.configurationOf(script);
    if (configuration != null) {
      own.putAll(runner.readProperties(configuration));
    }
    String condition = own.getOrDefault("shouldExecute", "true");
    if (condition.equalsIgnoreCase("false")) {
      return;
    }
    String sql = runner.read(script);
    boolean replaces =
        Boolean.parseBoolean(
            own.getOrDefault("placeholderReplacement", String.valueOf(replacesPlaceholders)));
    Doubt doubt =
        condition.equalsIgnoreCase("true")
            ? null
            : runner.doubt(script, 0, "runs only if shouldExecute holds");
    runner.run(replaces ? fillIn(sql) : sql, script, 1, null, doubt);
    runner.replay().resetSearchPath();
  }

  /** Fills in the placeholders. One with no value is left in the form that the replay knows. */
  private String fillIn(String sql) {
    StringBuilder filled = new StringBuilder();
    int done = 0;
    int start = sql.indexOf(placeholderPrefix);
    while (start >= 0) {
      int nameStart = start + placeholderPrefix.length();
      int end = nameStart;
      while (end < sql.length()
          && !sql.startsWith(placeholderSuffix, end)
          && isInName(sql.charAt(end))) {
        end++;
      }
      if (end > nameStart && sql.startsWith(placeholderSuffix, end)) {
        String name = sql.substring(nameStart, end);
        filled.append(sql, done, start).append(placeholders.getOrDefault(name, "${" + name + "}"));
        done = end + placeholderSuffix.length();
      }
      start = sql.indexOf(placeholderPrefix, Math.max(done, end));
    }
    return done == 0 ? sql : filled.append(sql, done, sql.length()).toString();
  }

  private static boolean isInName(char c) {
    return Character.isLetterOrDigit(c) || "_-.:".indexOf(c) >= 0;
  }
}
