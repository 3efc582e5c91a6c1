package dev.jpalint.internal.model.enums;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the database holds for each persisted enum, as of the last update of the lock file.
 *
 * @param constants for each enum, the constant that each SQL literal represents
 * @param deletedEntities the locked entities whose source files have been deleted
 */
public record EnumLock(
    List<EnumUse> uses,
    Map<StoredEnum, Map<String, String>> constants,
    Set<String> deletedEntities) {

  public Map<String, String> constantsOf(StoredEnum stored) {
    return constants.getOrDefault(stored, Map.of());
  }
}
