package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts about enums that take a compiler, or a class file, to tell. */
public interface EnumSource {
  /** The enum with a qualified name, if it is part of the compile. */
  @Nullable JavaClass checked(String name);

  /** The constants by their ordinal; none if the compiler hides their order. */
  List<String> byPosition(JavaClass enumClass);

  /** The number, character or string that each constant gives a field, where that is a constant. */
  Map<String, Object> codes(JavaClass enumClass, Field field);
}
