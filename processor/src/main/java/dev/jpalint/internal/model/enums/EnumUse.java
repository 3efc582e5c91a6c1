package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * One column in which an entity stores an enum.
 *
 * @param entity a qualified name
 * @param path the attribute from the entity, with {@code [key]} after it for the keys of a map
 * @param declaredIn the class that declares the attribute, which may be compiled on its own
 * @param column null if its name is not known, or it holds an array
 */
public record EnumUse(
    StoredEnum stored, String entity, String path, String declaredIn, @Nullable SqlColumn column) {
  static final String KEY = "[key]";

  /** Names the attribute among those of all entities. */
  public String attribute() {
    return entity + " " + path;
  }

  /** Names the field or getter, whichever entity inherits or embeds it. */
  public String declaration() {
    return declaredIn + " " + Names.simple(path);
  }

  public EnumUse storing(StoredEnum other) {
    return new EnumUse(other, entity, path, declaredIn, column);
  }

  /** The use as messages write it. */
  @Override
  public String toString() {
    return Names.simple(entity) + "." + path;
  }
}
