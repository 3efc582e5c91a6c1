package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The places where a model stores enums, indexed by attribute, declaration and column so that the
 * entries of a lock can be matched to them.
 */
public final class EnumUses {
  /** An enum use together with its attribute and enum class in the current compile. */
  public record Mapped(Attribute attribute, Value value, JavaClass enumClass, EnumUse use) {}

  private final List<Mapped> all = new ArrayList<>();
  private final Map<String, List<Mapped>> byAttribute = new HashMap<>();
  private final Map<String, List<Mapped>> byDeclaration = new HashMap<>();
  private final Map<String, List<Mapped>> byColumn = new HashMap<>();
  private final Map<String, Entity> entities = new HashMap<>();

  private EnumUses(Model model) {
    LockedColumns columns = new LockedColumns(model);
    for (Attribute attribute : model.index().enums()) {
      Value value = attribute.value();
      if (attribute.association() == null) {
        add(attribute, Objects.requireNonNullElse(value.packed(), value), false, columns);
      }
      Value key = attribute.key();
      if (key != null) {
        add(attribute, key, true, columns);
      }
    }
    for (Entity entity : model.entities()) {
      entities.put(entity.javaClass().qualifiedName(), entity);
    }
  }

  public static EnumUses of(Model model) {
    return model.derived(EnumUses.class, EnumUses::new);
  }

  /**
   * The uses in the whole module, whose other entities may inherit an attribute or share a column.
   */
  public static EnumUses ofModule(Model model) {
    return of(model.wholeModule());
  }

  private void add(Attribute attribute, Value value, boolean isKey, LockedColumns columns) {
    StoredEnum stored = StoredEnum.of(value);
    if (stored == null || attribute.isFormula()) {
      return;
    }
    List<LockedColumn> found = columns.of(value);
    for (int i = 0; i < Math.max(1, found.size()); i++) {
      LockedColumn column = found.isEmpty() ? null : found.get(i);
      EnumUse use =
          new EnumUse(
              stored,
              attribute.owner().javaClass().qualifiedName(),
              attribute.path() + (isKey ? EnumUse.KEY : ""),
              attribute.member().owner().qualifiedName(),
              column);
      Mapped mapped =
          new Mapped(attribute, value, Objects.requireNonNull(value.type().declaration()), use);
      index(byDeclaration, use.declaration(), mapped);
      if (attribute.entity() != null) {
        all.add(mapped);
        index(byAttribute, use.attribute(), mapped);
      }
      if (column != null) {
        index(byColumn, column.key() + " " + column.rows(), mapped);
      }
    }
  }

  private static void index(Map<String, List<Mapped>> index, String key, Mapped mapped) {
    index.computeIfAbsent(key, absent -> new ArrayList<>()).add(mapped);
  }

  /** The uses in entities. A mapped superclass or an embeddable on its own has no column. */
  public List<Mapped> all() {
    return Collections.unmodifiableList(all);
  }

  /** The uses of an attribute's field or getter, in whichever entity. */
  public List<Mapped> of(Attribute attribute, boolean isKey) {
    String declaration = attribute.member().owner().qualifiedName() + " " + attribute.name();
    return byDeclaration.getOrDefault(declaration + (isKey ? EnumUse.KEY : ""), List.of());
  }

  /** The entity of a locked use, if it is in the model. */
  public @Nullable Entity entityOf(EnumUse locked) {
    return entities.get(locked.entity());
  }

  /**
   * The current uses that correspond to a locked use: those of the same attribute or, after a
   * rename, of the same column. If the entity is not in the model, the class that declares the
   * attribute still tells how the enum is stored.
   */
  public List<Mapped> successorsOf(EnumUse locked, EnumLock lock) {
    List<Mapped> found = byAttribute.get(locked.attribute());
    if (found == null) {
      found = inSameColumn(locked, lock.deletedEntities().contains(locked.entity()));
    }
    if (!found.isEmpty() || entityOf(locked) != null) {
      return found;
    }
    for (Mapped other : byDeclaration.getOrDefault(locked.declaration(), List.of())) {
      // Another entity may bind the attribute's type variable to a different enum.
      if (other.attribute().entity() == null
          || other.use().stored().name().equals(locked.stored().name())) {
        return List.of(
            new Mapped(
                other.attribute(),
                other.value(),
                other.enumClass(),
                locked.storing(other.use().stored())));
      }
    }
    return List.of();
  }

  /**
   * The current uses of a locked use's column. Unless the locked entity has been deleted, only its
   * own hierarchy counts: a table with the same name elsewhere is taken to be in another database.
   */
  private List<Mapped> inSameColumn(EnumUse locked, boolean isDeleted) {
    LockedColumn column = locked.column();
    Entity before = entityOf(locked);
    List<Mapped> found = new ArrayList<>();
    if (column != null) {
      for (Mapped other : byColumn.getOrDefault(column.key() + " " + column.rows(), List.of())) {
        Entity now = other.attribute().entity();
        if (isDeleted || (before != null && now != null && before.root() == now.root())) {
          found.add(other);
        }
      }
    }
    return found;
  }
}
