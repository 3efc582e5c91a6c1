package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells whether the rows of an attribute hold the positions that its constants have now. */
public final class LockedPositions {
  private final EnumLock lock;
  private final EnumSource source;
  private final Map<String, Set<StoredEnum>> byAttribute = new HashMap<>();

  /** The model must have an enum lock. */
  public LockedPositions(Model model) {
    this.lock = Objects.requireNonNull(model.project().enumLock());
    this.source = model.project().enums();
    for (EnumUse use : lock.uses()) {
      byAttribute.computeIfAbsent(use.attribute(), key -> new HashSet<>()).add(use.stored());
    }
  }

  /** False if the lock records other values, for the enum or for what the attribute once stored. */
  public boolean match(Attribute attribute, Value value) {
    List<String> constants = source.byPosition(Objects.requireNonNull(value.type().declaration()));
    String id =
        attribute.owner().javaClass().qualifiedName()
            + " "
            + attribute.path()
            + (value == attribute.key() ? EnumUse.KEY : "");
    Set<StoredEnum> recorded = new HashSet<>(byAttribute.getOrDefault(id, Set.of()));
    recorded.add(Objects.requireNonNull(StoredEnum.of(value)));
    for (StoredEnum stored : recorded) {
      for (Map.Entry<String, String> locked : lock.constantsOf(stored).entrySet()) {
        if (!locked.getKey().equals(String.valueOf(constants.indexOf(locked.getValue())))) {
          return false;
        }
      }
    }
    return true;
  }
}
