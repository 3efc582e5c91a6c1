package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.schema.SqlNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables, the sequences or the types of a database, in all its schemas. */
public final class Namespace<T extends SchemaObject> {
  private final Dialect dialect;
  private final Map<String, List<T>> byName = new LinkedHashMap<>();
  private final Map<String, Removal> removals = new HashMap<>();
  private @Nullable Map<String, List<T>> byNormalizedName;

  Namespace(Dialect dialect) {
    this.dialect = dialect;
  }

  public List<T> all() {
    List<T> all = new ArrayList<>();
    for (List<T> named : byName.values()) {
      all.addAll(named);
    }
    return all;
  }

  /** The objects with a name, in whichever schema. */
  public List<T> named(String name) {
    return byName.getOrDefault(dialect.key(name), List.of());
  }

  /** The objects whose names differ from a name only in case and separators. */
  public List<T> alike(String name) {
    if (byNormalizedName == null) {
      byNormalizedName = new HashMap<>();
      for (T object : all()) {
        byNormalizedName
            .computeIfAbsent(SqlNames.normalizedName(object.name), key -> new ArrayList<>())
            .add(object);
      }
    }
    return byNormalizedName.getOrDefault(SqlNames.normalizedName(name), List.of());
  }

  /** The object in a schema. A schema whose name is unknown may be any other. */
  public @Nullable T find(String schema, String name) {
    T possible = null;
    for (T object : named(name)) {
      if (dialect.key(object.schema).equals(dialect.key(schema))) {
        return object;
      } else if (schema.equals(SchemaObject.UNKNOWN_SCHEMA)
          || object.schema.equals(SchemaObject.UNKNOWN_SCHEMA)) {
        possible = object;
      }
    }
    return possible;
  }

  /** What last became of an object with this name, if one was dropped or renamed. */
  public @Nullable Removal removalOf(String name) {
    return removals.get(dialect.key(name));
  }

  public void add(T object) {
    byNormalizedName = null;
    byName.computeIfAbsent(dialect.key(object.name), key -> new ArrayList<>()).add(object);
  }

  public void drop(T object, Origin origin) {
    remove(object, new Removal(origin, null));
  }

  public void rename(T object, String schema, String name, Origin origin) {
    remove(object, new Removal(origin, name));
    object.schema = schema;
    object.name = name;
    object.origin = origin;
    add(object);
  }

  private void remove(T object, Removal removal) {
    byNormalizedName = null;
    List<T> named = byName.get(dialect.key(object.name));
    if (named != null && named.remove(object)) {
      removals.put(dialect.key(object.name), removal);
    }
  }
}
