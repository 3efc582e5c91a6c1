package dev.jpalint.internal.read.body;

import org.jspecify.annotations.Nullable;

/** The static imports of the file that holds a body. */
public interface StaticImports {
  /** The simple name of the class from which the file imports a static member by name. */
  @Nullable String classOf(String member);
}
