package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaClass;

/** The rest of the module, which is slow to search. A rule asks only when it is about to report. */
public interface ModuleLookup {
  /** The model with the entities that an earlier build compiled and this one leaves out. */
  Model widen(Model model);

  /** Whether the module's code, or a file of Hibernate's own, may set something up. */
  boolean shows(ProgrammaticConfig config);

  /** Whether a mapping file that jpalint does not read, such as an hbm.xml, may map the class. */
  boolean mapsInXml(JavaClass javaClass);

  /** Whether such a file may declare an id generator of this name. */
  boolean declaresGeneratorInXml(String name);
}
