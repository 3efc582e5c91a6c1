package dev.jpalint.internal.cli;

import dev.jpalint.internal.read.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;

/** What one compile checks: sources of one module, a class folder or a jar. */
interface Target {
  /** The folder or file that messages name. */
  Path location();

  /** The folder that has its options, its baseline and its enum lock. */
  Path module();

  /** How many files it checks. */
  int size();

  /** Reads the classes as they now are, and applies an action while the compiler is open. */
  <T> T compile(Function<Compilation, T> action) throws IOException;
}
