package dev.jpalint.benchmark;

import dev.jpalint.builds.Maven;
import java.util.List;

/** What runs inside the compiler. */
enum Contender {
  NONE,
  EMPTY,
  JPALINT,
  /** It also writes a metamodel class for each managed type, which javac then has to compile. */
  HIBERNATE;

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
      case HIBERNATE -> List.of("-processorpath", libraries.hibernateProcessor());
    };
  }
}
