package dev.jpalint.internal.rule.column;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Jpa;

/** What the rules on column sizes ask of an attribute first. */
final class StoredValues {
  private StoredValues() {}

  /** Whether the Java type of its value, or of what a converter makes of it, picks the SQL type. */
  static boolean isPlain(Attribute attribute) {
    Storage storage = attribute.value().storage();
    return (storage == Storage.BASIC || storage == Storage.CONVERTED)
        && attribute.association() == null
        && !attribute.has(Jpa.LOB)
        && !attribute.isFormula()
        && !attribute.mayLoseItsColumn();
  }
}
