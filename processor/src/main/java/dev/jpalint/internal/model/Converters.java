package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import org.jspecify.annotations.Nullable;

/** The converters and custom types of a project, which need not be part of the compile. */
public interface Converters {
  /** Describes a converter that a mapping names. */
  Converter named(JavaType converterClass);

  /** The auto-applied converter for a type, among the converters known without a search. */
  @Nullable Converter autoApplied(JavaType type);

  /**
   * Like {@link #autoApplied}, but also searches the class files near the type and near the class
   * that uses it, which is slower.
   */
  @Nullable Converter search(JavaType type, JavaClass user);

  /**
   * Whether a type registration, or the user's configuration, says that the type has a custom
   * mapping.
   */
  boolean isRegistered(JavaType type, JavaClass user);
}
