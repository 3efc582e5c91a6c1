package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import org.jspecify.annotations.Nullable;

/** The converters and custom types of a project, which need not be part of the compile. */
public interface Converters {
  /** Describes a converter that a mapping names. */
  Converter named(JavaType converterClass);

  /** The auto-applied converter for a type, among those that are in plain view. */
  @Nullable Converter autoApplied(JavaType type);

  /** Like {@link #autoApplied}, after a slower search of the class files around the two types. */
  @Nullable Converter search(JavaType type, JavaClass user);

  /** Whether a registration or the user says that some custom mapping covers the type. */
  boolean isRegistered(JavaType type, JavaClass user);
}
