package dev.jpalint.verification.conversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What happens to the enum {@code State}, or to the way that it is stored. */
enum EnumChange {
  INSERT("ORDINAL", "ORDINAL"),
  SWAP("ORDINAL", "ORDINAL"),
  REMOVE("ORDINAL", "ORDINAL"),
  RENAME("STRING", "STRING"),
  REMOVE_NAME("STRING", "STRING"),
  TO_STRING("ORDINAL", "STRING"),
  TO_ORDINAL("STRING", "ORDINAL");

  /** The constants before any change. The last is the default of columns, and is never removed. */
  static final List<String> BEFORE = List.of("NEW", "PAID", "SENT", "DONE");

  /** What a rename adds to a name. It keeps the order of the names. */
  static final String SUFFIX = "_AT_LAST";

  final String typeBefore;
  final String typeAfter;

  EnumChange(String typeBefore, String typeAfter) {
    this.typeBefore = typeBefore;
    this.typeAfter = typeAfter;
  }

  boolean changesType() {
    return !typeBefore.equals(typeAfter);
  }

  List<String> apply(Random random) {
    List<String> constants = new ArrayList<>(BEFORE);
    int any = random.nextInt(constants.size());
    int notLast = random.nextInt(constants.size() - 1);
    switch (this) {
      case INSERT -> constants.add(any, "PACKED");
      case SWAP -> Collections.rotate(constants.subList(notLast, constants.size()), 1);
      case REMOVE, REMOVE_NAME -> constants.remove(notLast);
      case RENAME -> constants.set(any, constants.get(any) + SUFFIX);
      case TO_STRING, TO_ORDINAL -> {}
    }
    return constants;
  }
}
