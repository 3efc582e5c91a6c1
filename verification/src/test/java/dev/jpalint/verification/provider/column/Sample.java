package dev.jpalint.verification.provider.column;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.provider.AttributeType;
import dev.jpalint.internal.provider.Version;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An attribute type as an entity declares it, with the values to try. They include those that a
 * column of another type is most likely to take.
 */
public record Sample(AttributeType type, String declaration, List<?> values) {
  /** The enum of the samples. One name fits a column of one character. */
  public enum Grade {
    A,
    SECOND
  }

  private static final String GRADE = Grade.class.getCanonicalName();
  private static final String UUID_TEXT = "123e4567-e89b-12d3-a456-426614174000";
  private static final List<String> TEXTS =
      List.of("1", "abc", UUID_TEXT, "2024-01-02", "10:15:30", "2024-01-02 10:15:30");

  static Sample of(AttributeType type) {
    List<Grade> grades = List.of(Grade.values());
    List<byte[]> bytes =
        Stream.of("1", "sixteen bytes ..", "2024-01-02").map(it -> it.getBytes(UTF_8)).toList();
    return switch (type) {
      case STRING -> new Sample(type, "String", TEXTS);
      case CHARACTER -> new Sample(type, "Character", List.of('1', 'a', 'Y'));
      case LOB_STRING -> new Sample(type, "@Lob String", TEXTS);
      case JSON -> new Sample(type, typeCode("JSON") + "String", List.of("{\"a\":1}", "[]", "1"));
      case BOOLEAN -> new Sample(type, "Boolean", List.of(true, false));
      case BYTE -> new Sample(type, "Byte", List.of((byte) 1, (byte) 0, (byte) 100));
      case SHORT -> new Sample(type, "Short", List.of((short) 1, (short) 0, (short) 2024));
      case INTEGER -> new Sample(type, "Integer", List.of(1, 0, 20240102));
      case LONG -> new Sample(type, "Long", List.of(1L, 0L, 20240102101530L));
      case FLOAT -> new Sample(type, "Float", List.of(1f, 0f, 2024.5f));
      case DOUBLE -> new Sample(type, "Double", List.of(1d, 0d, 20240102.5));
      case BIG_DECIMAL ->
          new Sample(
              type, "BigDecimal", Stream.of("1", "0", "20240102.50").map(BigDecimal::new).toList());
      case BIG_INTEGER ->
          new Sample(
              type,
              "BigInteger",
              Stream.of("1", "0", "20240102101530").map(BigInteger::new).toList());
      case UUID -> new Sample(type, "UUID", List.of(UUID.fromString(UUID_TEXT), new UUID(0, 1)));
      case BYTES -> new Sample(type, "byte[]", bytes);
      case LOB_BYTES -> new Sample(type, "@Lob byte[]", bytes);
      case LOCAL_DATE ->
          new Sample(
              type, "LocalDate", List.of(LocalDate.of(2024, 1, 2), LocalDate.of(1999, 12, 31)));
      case LOCAL_TIME ->
          new Sample(type, "LocalTime", List.of(LocalTime.of(10, 11, 12), LocalTime.MIDNIGHT));
      case LOCAL_DATE_TIME ->
          new Sample(type, "LocalDateTime", moments(ZonedDateTime::toLocalDateTime));
      case INSTANT -> new Sample(type, "Instant", moments(ZonedDateTime::toInstant));
      case OFFSET_DATE_TIME ->
          new Sample(type, "OffsetDateTime", moments(ZonedDateTime::toOffsetDateTime));
      case ZONED_DATE_TIME -> new Sample(type, "ZonedDateTime", moments(it -> it));
      case DATE -> new Sample(type, "Date", moments(it -> Date.from(it.toInstant())));
      case DURATION ->
          new Sample(
              type, "Duration", List.of(Duration.ZERO, Duration.ofSeconds(1), Duration.ofDays(1)));
      case YEAR -> new Sample(type, "Year", List.of(Year.of(2024), Year.of(1)));
      case ORDINAL_ENUM -> new Sample(type, "@Enumerated(EnumType.ORDINAL) " + GRADE, grades);
      case STRING_ENUM -> new Sample(type, "@Enumerated(EnumType.STRING) " + GRADE, grades);
      case NAMED_ENUM ->
          new Sample(
              type, "@Enumerated(EnumType.STRING) " + typeCode("NAMED_ENUM") + GRADE, grades);
    };
  }

  private static String typeCode(String name) {
    return "@org.hibernate.annotations.JdbcTypeCode(org.hibernate.type.SqlTypes." + name + ") ";
  }

  private static List<?> moments(Function<ZonedDateTime, Object> conversion) {
    return Stream.of(LocalDateTime.of(2024, 1, 2, 10, 15, 30), LocalDateTime.of(1999, 12, 31, 0, 0))
        .map(it -> conversion.apply(it.atZone(ZoneOffset.UTC)))
        .toList();
  }

  boolean existsIn(Version hibernate) {
    return switch (type) {
      case JSON -> !hibernate.isBefore(new Version(6, 0));
      case NAMED_ENUM -> !hibernate.isBefore(new Version(6, 3));
      default -> true;
    };
  }

  String entityName() {
    return "Sample" + type;
  }

  /** The entity, as a file of an example. */
  String entitySource() {
    return """
    -- shop/%s.java --
    @Entity @Table(name = "sample") public class %s { @Id public Long id; public %s val; }
    """
        .formatted(entityName(), entityName(), declaration);
  }

  /** The values as the labels of an enum type. */
  Stream<String> labels() {
    return values.stream()
        .map(
            value ->
                value instanceof byte[] bytes
                    ? new String(bytes, UTF_8)
                    : value instanceof Grade grade && type == AttributeType.ORDINAL_ENUM
                        ? Integer.toString(List.of(Grade.values()).indexOf(grade))
                        : value.toString());
  }
}
