package dev.jpalint.internal.read.sql;

import dev.jpalint.internal.model.migration.Dialect;
import dev.jpalint.internal.model.migration.Doubt;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.Namespace;
import dev.jpalint.internal.model.migration.Origin;
import dev.jpalint.internal.model.migration.SchemaObject;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlSequence;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state of a replay that outlasts a statement, and the look-ups that depend on it. */
final class Session {
  final MigratedSchema schema;
  final Dialect dialect;

  /** The schemas in which a bare name is looked for. The first takes new objects. */
  List<String> searchPath;

  /** The names of temporary tables, which statements may use without any lasting effect. */
  final Set<String> temporaryTables = new HashSet<>();

  /** The table of each index, by the key of the index's name. */
  final Map<String, SqlTable> indexes = new HashMap<>();

  /** The sequences that are dropped with a column. */
  final Map<SqlColumn, SqlSequence> ownedSequences = new HashMap<>();

  /** False once a script has told MySQL to accept a foreign key to a table that comes later. */
  boolean checksForeignKeys = true;

  String script = "";

  /** The line that is being read. */
  int line;

  /**
   * Why the present statement may not run; null if it does. Such a statement takes nothing away,
   * and whatever it would change becomes unknown.
   */
  @Nullable Doubt doubt;

  Session(MigratedSchema schema, List<String> searchPath) {
    this.schema = schema;
    this.dialect = schema.dialect();
    this.searchPath = searchPath;
  }

  Origin origin() {
    return new Origin(script, line);
  }

  Origin originOf(Cursor cursor) {
    return new Origin(script, cursor.isAtEnd() ? line : cursor.peek().line());
  }

  Doubt doubt(String reason) {
    return new Doubt(origin(), reason);
  }

  Doubt unknownSyntax() {
    return doubt("has SQL that jpalint does not know");
  }

  /** Reads one identifier, and returns it as the database stores it. */
  String identifier(Cursor cursor) {
    Token token = cursor.take();
    if (!token.isName() || token.hasPlaceholder()) {
      throw new UnknownSyntaxException();
    }
    return stored(token);
  }

  String stored(Token name) {
    return dialect.stored(name.text(), name.kind() == Token.Kind.QUOTED_NAME);
  }

  /** Reads the name of a schema. A placeholder with no value stands for an unknown one. */
  String schemaName(Cursor cursor) {
    if (cursor.peek().hasPlaceholder()) {
      cursor.take();
      return SchemaObject.UNKNOWN_SCHEMA;
    }
    return identifier(cursor);
  }

  ObjectName objectName(Cursor cursor) {
    String qualifier = null;
    while (cursor.keyword(1).equals(".")) {
      qualifier = schemaName(cursor);
      cursor.take();
    }
    return new ObjectName(qualifier, identifier(cursor));
  }

  /** The schema into which a new object with this name goes. */
  String schemaFor(ObjectName name) {
    return name.schema() == null ? searchPath.get(0) : name.schema();
  }

  <T extends SchemaObject> @Nullable T find(Namespace<T> namespace, ObjectName name) {
    for (String candidate : name.schema() == null ? searchPath : List.of(name.schema())) {
      T found = namespace.find(candidate, name.name());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  boolean isTemporary(ObjectName name) {
    return temporaryTables.contains(dialect.key(name.name()));
  }

  /** The table that a statement needs. If there is none, the database is older than the scripts. */
  @Nullable SqlTable neededTable(ObjectName name) {
    SqlTable table = isTemporary(name) ? null : find(schema.tables(), name);
    if (table == null && !isTemporary(name)) {
      noteAbsent(name);
    }
    return table;
  }

  void noteAbsent(ObjectName name) {
    if (doubt == null) {
      schema.markIncomplete(doubt("needs " + name.name() + ", which no earlier script creates"));
    }
  }

  /** Adds a table whose columns are unknown, such as a view. */
  SqlTable addUnknownTable(ObjectName name, Doubt cause) {
    SqlTable table = new SqlTable(dialect, schemaFor(name), name.name(), origin());
    table.markUnknown(cause);
    create(schema.tables(), table, false);
    return table;
  }

  /**
   * Adds a new object, in place of any with its name.
   *
   * @param ifNotExists whether an object with that name stays instead
   */
  <T extends SchemaObject> void create(Namespace<T> namespace, T object, boolean ifNotExists) {
    T existing = namespace.find(object.schema(), object.name());
    if (existing != null && ifNotExists) {
      return;
    } else if (existing != null) {
      namespace.drop(existing, origin());
    }
    Doubt gap = schema.gap();
    if (doubt != null) {
      object.markUnknown(doubt);
    } else if (ifNotExists && gap != null) {
      object.markUnknown(gap);
    }
    namespace.add(object);
  }

  <T extends SchemaObject> void drop(Namespace<T> namespace, T object) {
    if (doubt == null) {
      namespace.drop(object, origin());
    } else {
      object.markUnknown(doubt);
    }
  }

  /** Renames an object, or moves it. A new name with no schema leaves it where it is. */
  <T extends SchemaObject> void rename(Namespace<T> namespace, T object, ObjectName newName) {
    String target = Objects.requireNonNullElse(newName.schema(), object.schema());
    T replaced = namespace.find(target, newName.name());
    if (replaced != null && replaced != object) {
      namespace.drop(replaced, origin());
    }
    namespace.rename(object, target, newName.name(), origin());
    if (doubt != null) {
      object.markUnknown(doubt);
      schema.markIncomplete(doubt);
    }
  }

  /** Reads {@code RENAME TO name} or {@code SET SCHEMA name} if it comes next, and applies it. */
  <T extends SchemaObject> boolean acceptRename(Cursor cursor, Namespace<T> namespace, T object) {
    if (cursor.accept("rename", "to")) {
      rename(namespace, object, objectName(cursor));
    } else if (cursor.accept("set", "schema")) {
      rename(namespace, object, new ObjectName(schemaName(cursor), object.name()));
    } else {
      return false;
    }
    return true;
  }
}
