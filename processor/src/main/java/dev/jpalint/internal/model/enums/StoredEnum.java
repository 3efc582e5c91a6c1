package dev.jpalint.internal.model.enums;

import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Field;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.schema.SqlNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An enum with one way of storing it.
 *
 * @param name the qualified name of the enum
 */
public record StoredEnum(String name, Mode mode) {
  /**
   * Mirrors {@code EnumType}. In either mode, an {@code @EnumeratedValue} field may supply the
   * values.
   */
  public enum Mode {
    ORDINAL,
    STRING
  }

  /** How a value is stored; null unless the provider itself stores it as an enum. */
  public static @Nullable StoredEnum of(Value value) {
    JavaClass enumClass = value.type().declaration();
    if (enumClass == null || !value.storage().isEnum()) {
      return null;
    }
    Field code = value.storage() == Storage.ENUM_CODE ? codeField(enumClass) : null;
    boolean isText = code == null ? value.storage() == Storage.ENUM_NAME : isText(code);
    return new StoredEnum(enumClass.qualifiedName(), isText ? Mode.STRING : Mode.ORDINAL);
  }

  /** The SQL literal that each constant is stored as. Constants with unknown codes are left out. */
  public Map<String, String> literals(JavaClass enumClass, EnumSource source) {
    Field field = codeField(enumClass);
    if (field == null || (mode == Mode.STRING && !isText(field))) {
      return plainLiterals(
          mode == Mode.STRING ? enumClass.constants() : source.byPosition(enumClass));
    }
    Map<String, String> literals = new LinkedHashMap<>();
    Map<String, Object> codes = source.codes(enumClass, field);
    for (String constant : enumClass.constants()) {
      Object code = codes.get(constant);
      if (code instanceof Character letter && !isText(field)) {
        literals.put(constant, String.valueOf((int) letter));
      } else if (code instanceof Number number && field.type().is("char")) {
        literals.put(constant, SqlNames.literal(String.valueOf((char) number.intValue())));
      } else if (code != null) {
        literals.put(constant, isText(field) ? SqlNames.literal(code.toString()) : code.toString());
      }
    }
    return literals;
  }

  private Map<String, String> plainLiterals(List<String> constants) {
    Map<String, String> literals = new LinkedHashMap<>();
    for (String constant : constants) {
      literals.put(
          constant,
          mode == Mode.STRING ? SqlNames.literal(constant) : String.valueOf(literals.size()));
    }
    return literals;
  }

  /** The field with {@code @EnumeratedValue}; null if the enum has none. */
  public static @Nullable Field codeField(JavaClass enumClass) {
    for (Field field : enumClass.fields()) {
      if (field.has(Jpa.ENUMERATED_VALUE)) {
        return field;
      }
    }
    return null;
  }

  private static boolean isText(Field code) {
    return code.type().is("java.lang.String")
        || code.type().boxedName().equals("java.lang.Character");
  }

  // The generated equals and hashCode of a record take a cold JVM tens of milliseconds to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StoredEnum that && name.equals(that.name) && mode == that.mode;
  }

  @Override
  public int hashCode() {
    return name.hashCode() + mode.name().hashCode();
  }
}
