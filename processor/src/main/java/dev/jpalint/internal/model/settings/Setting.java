package dev.jpalint.internal.model.settings;

import java.nio.file.Path;

/**
 * One value in a settings file.
 *
 * @param property the provider's own name for it, such as {@code hibernate.hbm2ddl.auto}
 * @param key the name as the file spells it, such as {@code spring.jpa.hibernate.ddl-auto}
 * @param isImplied whether the key only has the effect of the property, as {@code
 *     spring.jpa.generate-ddl} has, or holds for only a part of the mapping
 */
public record Setting(
    String property, String key, String value, Path file, int line, boolean isImplied) {
  public Setting(String property, String key, String value, Path file, int line) {
    this(property, key, value, file, line, false);
  }
}
