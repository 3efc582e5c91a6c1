package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The facts about enums that only the compiler or a class file can supply. */
public interface EnumSource {
  /** The enum with a qualified name, if it is part of the compile. */
  @Nullable JavaClass checked(String name);

  /** The constants in ordinal order; empty if the compiler does not reveal their order. */
  List<String> byPosition(JavaClass enumClass);

  /**
   * The number, character or string that each enum constant assigns to a field, where that value is
   * a compile-time constant.
   */
  Map<String, Object> codes(JavaClass enumClass, Field field);
}
