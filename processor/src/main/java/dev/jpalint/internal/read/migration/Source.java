package dev.jpalint.internal.read.migration;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Migrations that one tool runs. */
interface Source {
  /** Where they are, for messages. */
  String title();

  /** The files that are replayed. */
  List<Resource> files();

  /** The schema into which the tool puts a table with a bare name; null for the connection's. */
  @Nullable String defaultSchema();

  void replay(Runner runner);
}
