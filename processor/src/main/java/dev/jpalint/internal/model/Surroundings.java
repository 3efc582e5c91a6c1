package dev.jpalint.internal.model;

/** The rest of the module, which is slow to search. A rule asks only when it is about to report. */
public interface Surroundings {
  /** The model with the entities that an earlier build compiled and this one leaves out. */
  Model widen(Model model);

  /** Whether a class of the module extends or supplies a type whose name holds the text. */
  boolean mentionsType(String text);
}
