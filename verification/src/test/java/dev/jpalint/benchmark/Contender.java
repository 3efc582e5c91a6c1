package dev.jpalint.benchmark;

import dev.jpalint.builds.Maven;
import java.util.List;

/** What runs inside the compiler. */
enum Contender {
  NONE,
  EMPTY,
  JPALINT,
  /** jpalint, which also checks the entities against 500 Flyway scripts. */
  SCRIPTS_500,
  SCRIPTS_5000,
  /** It also writes a metamodel class for each managed type, which javac then has to compile. */
  HIBERNATE;

  /** How many migration scripts it reads. */
  int scripts() {
    return switch (this) {
      case SCRIPTS_500 -> 500;
      case SCRIPTS_5000 -> 5_000;
      default -> 0;
    };
  }

  /** The folder of those scripts, in which no other contender looks. */
  String scriptFolder() {
    return "history-" + scripts();
  }

  List<String> flags(Libraries libraries) {
    return switch (this) {
      case NONE -> List.of("-proc:none");
      case EMPTY ->
          List.of(
              "-processorpath",
              libraries.benchmarkClasses(),
              "-processor",
              EmptyProcessor.class.getName());
      case JPALINT -> List.of("-processorpath", Maven.property("jpalint.jar"));
      case SCRIPTS_500, SCRIPTS_5000 ->
          List.of(
              "-processorpath",
              Maven.property("jpalint.jar"),
              "-Ajpalint.database=postgresql",
              "-Ajpalint.migrations=" + scriptFolder());
      case HIBERNATE -> List.of("-processorpath", libraries.hibernateProcessor());
    };
  }
}
