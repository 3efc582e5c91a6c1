package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.JavaType;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The Java types that providers store in one column without a converter or a custom type. */
public final class BasicTypes {
  /** A group of basic types that map to similar SQL types. */
  public enum Family {
    BOOLEAN,
    INTEGER,
    FLOATING,
    DECIMAL,
    TEXT,
    BINARY,
    /** A {@code java.sql} locator of a large object. */
    LOB,
    /** A {@code java.util} or {@code java.sql} date. */
    LEGACY_TIME,
    TIME,
    UUID,
    OTHER
  }

  private static final Map<String, Family> FAMILIES = new HashMap<>();

  static {
    add(Family.BOOLEAN, "", "boolean", "java.lang.Boolean");
    add(Family.INTEGER, "", "byte", "short", "int", "long", "java.math.BigInteger");
    add(Family.INTEGER, "java.lang.", "Byte", "Short", "Integer", "Long");
    add(Family.FLOATING, "", "float", "double", "java.lang.Float", "java.lang.Double");
    add(Family.DECIMAL, "java.math.", "BigDecimal");
    add(Family.TEXT, "", "char", "char[]");
    add(Family.TEXT, "java.lang.", "String", "Character", "Character[]");
    add(Family.BINARY, "", "byte[]", "java.lang.Byte[]");
    add(Family.LOB, "java.sql.", "Blob", "Clob", "NClob");
    add(Family.LEGACY_TIME, "java.util.", "Date", "Calendar", "GregorianCalendar");
    add(Family.LEGACY_TIME, "java.sql.", "Date", "Time", "Timestamp");
    add(Family.TIME, "java.time.", "Instant", "LocalDate", "LocalDateTime", "LocalTime");
    add(Family.TIME, "java.time.", "OffsetDateTime", "OffsetTime", "ZonedDateTime");
    add(Family.UUID, "java.util.", "UUID");
    add(Family.OTHER, "java.time.", "Duration", "Year", "ZoneId", "ZoneOffset");
    add(Family.OTHER, "java.util.", "Currency", "Locale", "TimeZone");
    add(Family.OTHER, "", "java.lang.Class", "java.net.URL", "java.net.InetAddress");
  }

  private BasicTypes() {}

  private static void add(Family family, String prefix, String... names) {
    for (String name : names) {
      FAMILIES.put(prefix + name, family);
    }
  }

  /**
   * Whether it is certain that neither type extends the other. A primitive counts as its wrapper.
   */
  public static boolean areUnrelated(JavaType one, JavaType other) {
    return !one.boxedName().equals(other.boxedName())
        && !mayExtend(one, other)
        && !mayExtend(other, one);
  }

  private static boolean mayExtend(JavaType type, JavaType supertype) {
    if (type.isPrimitive() || type.isArray()) {
      // The supertypes of wrappers and arrays are not loaded, so judge by the supertype's name.
      boolean general =
          supertype.isArray()
              ? type.isArray()
              : supertype.name().startsWith("java.lang.") || supertype.is("java.io.Serializable");
      return !type.isKnown() || (general && !contains(supertype));
    }
    return supertype.is("java.lang.Object")
        || !type.hasKnownSupertypes()
        || type.isSubtypeOf(supertype.name());
  }

  public static boolean contains(JavaType type) {
    return familyOf(type) != null;
  }

  public static @Nullable Family familyOf(JavaType type) {
    return FAMILIES.get(type.name());
  }
}
