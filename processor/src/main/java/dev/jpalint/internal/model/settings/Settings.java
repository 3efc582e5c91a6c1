package dev.jpalint.internal.model.settings;

import java.util.ArrayList;
import java.util.List;

/**
 * The settings that may be in force in production.
 *
 * @param values what the default and production profiles set
 */
public record Settings(List<Setting> values, List<PersistenceUnit> units) {
  public static final Settings NONE = new Settings(List.of(), List.of());

  /**
   * Every value of one of the provider's properties, under whichever key a framework has for it.
   */
  public List<Setting> of(String property) {
    List<Setting> found = new ArrayList<>();
    for (Setting setting : values) {
      if (setting.property().equals(property)) {
        found.add(setting);
      }
    }
    return found;
  }
}
