package dev.jpalint.internal.read.migration;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A script or class whose name Flyway accepts. The natural order is the one in which they run.
 *
 * @param name the name of the file or class, with no extension
 * @param script null for a migration in Java or Kotlin
 * @param version null unless it is versioned or a baseline
 */
record FlywayMigration(
    Kind kind,
    String name,
    @Nullable Resource script,
    @Nullable FlywayVersion version,
    String description)
    implements Comparable<FlywayMigration> {
  /** What the start of the name makes of a migration. */
  enum Kind {
    BASELINE,
    VERSIONED,
    /** A class that tells its version only when it runs. */
    UNPLACED,
    REPEATABLE,
    CALLBACK
  }

  private static final Set<String> EVENTS =
      Set.of(
          "beforeMigrate",
          "beforeEachMigrate",
          "afterEachMigrate",
          "afterVersioned",
          "beforeRepeatables",
          "afterMigrateApplied",
          "afterMigrate");

  /** How the settings say that migrations are named. */
  record Naming(String prefix, String repeatablePrefix, String separator, List<String> suffixes) {
    /** Classes are named in this way whatever the settings say. */
    static final Naming OF_CLASSES = new Naming("V", "R", "__", List.of());

    static Naming of(ToolSettings settings) {
      List<String> suffixes = settings.list("sql-migration-suffixes");
      return new Naming(
          settings.getOrDefault("sql-migration-prefix", "V"),
          settings.getOrDefault("repeatable-sql-migration-prefix", "R"),
          settings.getOrDefault("sql-migration-separator", "__"),
          suffixes.isEmpty() ? List.of(".sql") : suffixes);
    }

    /** The migration in a file; null if Flyway skips the file. */
    @Nullable FlywayMigration parse(Resource file) {
      String name = file.name();
      for (String suffix : suffixes) {
        int end = name.length() - suffix.length();
        if (name.regionMatches(true, end, suffix, 0, suffix.length())) {
          return parse(name.substring(0, end), file);
        }
      }
      boolean isCode = name.endsWith(".java") || name.endsWith(".kt") || name.endsWith(".class");
      return isCode && !name.contains("$")
          ? ofClass(name.substring(0, name.lastIndexOf('.')))
          : null;
    }

    private @Nullable FlywayMigration parse(String name, @Nullable Resource script) {
      int split = name.indexOf(separator);
      String head = split < 0 ? name : name.substring(0, split);
      String description =
          split < 0 ? "" : name.substring(split + separator.length()).replace('_', ' ');
      if (head.equals(repeatablePrefix)) {
        return new FlywayMigration(Kind.REPEATABLE, name, script, null, description);
      } else if (script != null && EVENTS.contains(head)) {
        return new FlywayMigration(Kind.CALLBACK, head, script, null, description);
      }
      boolean isVersioned = head.startsWith(prefix);
      FlywayVersion version =
          isVersioned || head.startsWith("B")
              ? FlywayVersion.parse(head.substring(isVersioned ? prefix.length() : 1))
              : null;
      return version == null
          ? null
          : new FlywayMigration(
              isVersioned ? Kind.VERSIONED : Kind.BASELINE, name, script, version, description);
    }
  }

  /** The migration in a class; null if its name does not tell where it runs. */
  static @Nullable FlywayMigration ofClass(String simpleName) {
    return Naming.OF_CLASSES.parse(simpleName, null);
  }

  /** Whether Flyway refuses to have both. */
  boolean clashesWith(FlywayMigration other) {
    return (script != null || other.script != null)
        && kind != Kind.CALLBACK
        && kind != Kind.UNPLACED
        && compareTo(other) == 0;
  }

  boolean isAfter(@Nullable FlywayVersion other) {
    return version == null || other == null || version.compareTo(other) > 0;
  }

  @Override
  public int compareTo(FlywayMigration other) {
    if (kind != other.kind) {
      return kind.compareTo(other.kind);
    }
    return version != null && other.version != null
        ? version.compareTo(other.version)
        : description.compareTo(other.description);
  }
}
