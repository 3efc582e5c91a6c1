package dev.jpalint.internal.read;

import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Reaches features of compilers and build tools that the standard processing API does not offer.
 */
final class Environments {
  private static final int MAX_WRAPPERS = 8;

  private Environments() {}

  /**
   * javac's syntax trees; null under another compiler, or if a build tool's wrapper around the
   * environment cannot be removed.
   */
  static @Nullable SourceTrees treesOf(ProcessingEnvironment environment) {
    ProcessingEnvironment current = environment;
    for (int depth = 0; current != null && depth < MAX_WRAPPERS; depth++) {
      try {
        if (current.getClass().getName().startsWith("com.sun.tools.javac.")) {
          return SourceTrees.of(current);
        }
        current = unwrap(current);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError inaccessible) {
        // Only the rules that read method bodies need trees. The others still run.
        return null;
      }
    }
    return null;
  }

  private static @Nullable ProcessingEnvironment unwrap(ProcessingEnvironment wrapper)
      throws ReflectiveOperationException {
    if (Proxy.isProxyClass(wrapper.getClass())) {
      // IntelliJ wraps the environment in a proxy, and offers this method to unwrap it.
      return (ProcessingEnvironment)
          Class.forName(
                  "org.jetbrains.jps.javac.APIWrappers", true, wrapper.getClass().getClassLoader())
              .getMethod("unwrap", Class.class, Object.class)
              .invoke(null, ProcessingEnvironment.class, wrapper);
    }
    // Gradle and kapt each keep the real environment in a private field.
    for (Class<?> type = wrapper.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (ProcessingEnvironment.class.isAssignableFrom(field.getType())) {
          field.setAccessible(true);
          return (ProcessingEnvironment) field.get(wrapper);
        }
      }
    }
    return null;
  }

  /** The source file of a class under ECJ, whose elements have a public method that names it. */
  static @Nullable Path sourceWithoutTrees(TypeElement type) {
    try {
      if (type.getClass().getMethod("getFileName").invoke(type) instanceof String name
          && name.endsWith(".java")) {
        Path file = Path.of(name).toAbsolutePath();
        return Files.isRegularFile(file) ? file : null;
      }
      return null;
    } catch (ReflectiveOperationException | InvalidPathException otherCompiler) {
      return null;
    }
  }
}
