package dev.jpalint.internal.cli;

import dev.jpalint.internal.read.Compilation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** What the compiler reads at once: sources of some modules, a class folder or a jar. */
interface Target {
  /** How messages name it. */
  String title();

  /** The folders that have its options, baselines and enum locks. */
  List<Path> modules();

  /** How many files it checks. */
  int size();

  /** Reads the classes as they now are, and hands over each module while the compiler is open. */
  void compile(Consumer<Compilation> action) throws IOException;
}
