package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * One column in which an entity stores an enum.
 *
 * @param entity the qualified name of the entity
 * @param path the attribute's path from the entity, followed by {@code [key]} for the keys of a map
 * @param declaredIn the class that declares the attribute, which may be compiled without the entity
 * @param column null if the column's name is unknown, or the column holds an array
 */
public record EnumUse(
    StoredEnum stored,
    String entity,
    String path,
    String declaredIn,
    @Nullable LockedColumn column) {
  static final String KEY = "[key]";

  /** A key that identifies the attribute among the attributes of all entities. */
  public String attribute() {
    return entity + " " + path;
  }

  /** A key that identifies the field or getter, whichever entity inherits or embeds it. */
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
