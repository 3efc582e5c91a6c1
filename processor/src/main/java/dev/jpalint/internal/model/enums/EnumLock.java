package dev.jpalint.internal.model.enums;

import java.util.List;
import java.util.Map;

/**
 * What the database holds for each persisted enum, as of the last update of the lock file.
 *
 * @param constants for each enum, the constant that each SQL literal stands for
 */
public record EnumLock(List<EnumUse> uses, Map<StoredEnum, Map<String, String>> constants) {

  public Map<String, String> constantsOf(StoredEnum stored) {
    return constants.getOrDefault(stored, Map.of());
  }
}
