package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;

/** The rest of the module, which is slow to search. A rule asks only when it is about to report. */
public interface Surroundings {
  /** The model with the entities that an earlier build compiled and this one leaves out. */
  Model widen(Model model);

  /** Whether a class of the module extends or supplies a type whose name holds the text. */
  boolean mentionsType(String text);

  /** Whether a mapping file that jpalint does not read, such as an hbm.xml, may map the class. */
  boolean mapsInXml(JavaClass javaClass);
}
