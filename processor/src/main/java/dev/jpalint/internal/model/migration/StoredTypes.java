package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.schema.Column;
import dev.jpalint.internal.model.schema.ColumnOwners;
import dev.jpalint.internal.provider.AttributeType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells how the provider binds the values of a mapped column, where that follows from its type. */
public final class StoredTypes {
  private static final int JSON_CODE = 3001;
  private static final int NAMED_ENUM_CODE = 6001;

  /** Above these sizes, Hibernate may choose a larger type than the usual one. */
  private static final int MAX_USUAL_LENGTH = 4_000;

  private static final int MAX_TINY_ENUM = 127;

  private static final List<AnnotationName> CHANGE_BINDING =
      List.of(
          Jpa.TEMPORAL,
          Jpa.MAP_KEY_TEMPORAL,
          Hibernate.COLUMN_TRANSFORMER,
          Hibernate.JDBC_TYPE,
          Hibernate.MAP_KEY_JDBC_TYPE_CODE,
          Hibernate.TIME_ZONE_STORAGE,
          Hibernate.TYPE,
          Library.HIBERNATE.annotation("Nationalized"));

  private StoredTypes() {}

  /** The type of a column's values; null if jpalint cannot be sure of it. */
  public static @Nullable AttributeType of(Column column) {
    Value value = column.value();
    Attribute attribute = column.attribute();
    if (column.role() == Column.Role.VALUE || column.role() == Column.Role.INDEX) {
      return value == null || attribute == null ? null : of(attribute, value);
    }
    Attribute id = referencedId(column);
    return id == null ? null : of(id, id.value());
  }

  /** The one basic id that a join column refers to; null if it may refer to anything else. */
  public static @Nullable Attribute referencedId(Column column) {
    Attribute attribute = column.attribute();
    Association association = attribute == null ? null : attribute.association();
    Entity target =
        switch (column.role()) {
          case JOIN, KEY_JOIN -> association == null ? null : association.target();
          case OWNER -> column.table().entity();
          case BACK_REFERENCE -> attribute == null ? null : attribute.entity();
          default -> null;
        };
    Attribute id = target == null ? null : target.id().single();
    if (id == null || id.association() != null || id.value().column().definition() != null) {
      return null;
    }
    String referenced = column.spec().referencedName();
    return referenced == null || ColumnOwners.mayBelongTo(id, referenced) ? id : null;
  }

  private static @Nullable AttributeType of(Attribute attribute, Value value) {
    Annotation code = attribute.annotations().get(Hibernate.JDBC_TYPE_CODE);
    if (attribute.annotations().hasAny(CHANGE_BINDING)
        || !attribute.annotations().isResolved()
        || value.column().length() > MAX_USUAL_LENGTH) {
      return null;
    } else if (code != null) {
      int number = value == attribute.value() ? code.number("value", 0) : 0;
      if (number == NAMED_ENUM_CODE && value.storage() == Storage.ENUM_NAME) {
        return AttributeType.NAMED_ENUM;
      }
      return number == JSON_CODE && value.type().is("java.lang.String") ? AttributeType.JSON : null;
    }
    boolean isLob = attribute.has(Jpa.LOB) && value == attribute.value();
    JavaClass declaration = value.type().declaration();
    return switch (value.storage()) {
      case ENUM_NAME -> isLob || value.column().length() == 1 ? null : AttributeType.STRING_ENUM;
      case ENUM_ORDINAL ->
          isLob || declaration == null || declaration.constants().size() > MAX_TINY_ENUM
              ? null
              : AttributeType.ORDINAL_ENUM;
      case BASIC, CONVERTED -> isLob ? ofLob(value.storedType()) : ofBasic(value.storedType());
      default -> null;
    };
  }

  private static @Nullable AttributeType ofLob(JavaType type) {
    if (type.is("java.lang.String")) {
      return AttributeType.LOB_STRING;
    }
    return type.is("byte[]") ? AttributeType.LOB_BYTES : null;
  }

  private static @Nullable AttributeType ofBasic(JavaType type) {
    return switch (type.boxedName()) {
      case "java.lang.String" -> AttributeType.STRING;
      case "java.lang.Character" -> AttributeType.CHARACTER;
      case "java.lang.Boolean" -> AttributeType.BOOLEAN;
      case "java.lang.Byte" -> AttributeType.BYTE;
      case "java.lang.Short" -> AttributeType.SHORT;
      case "java.lang.Integer" -> AttributeType.INTEGER;
      case "java.lang.Long" -> AttributeType.LONG;
      case "java.lang.Float" -> AttributeType.FLOAT;
      case "java.lang.Double" -> AttributeType.DOUBLE;
      case "java.math.BigDecimal" -> AttributeType.BIG_DECIMAL;
      case "java.math.BigInteger" -> AttributeType.BIG_INTEGER;
      case "java.util.UUID" -> AttributeType.UUID;
      case "byte[]" -> AttributeType.BYTES;
      case "java.time.LocalDate" -> AttributeType.LOCAL_DATE;
      case "java.time.LocalTime" -> AttributeType.LOCAL_TIME;
      case "java.time.LocalDateTime" -> AttributeType.LOCAL_DATE_TIME;
      case "java.time.Instant" -> AttributeType.INSTANT;
      case "java.time.OffsetDateTime" -> AttributeType.OFFSET_DATE_TIME;
      case "java.time.ZonedDateTime" -> AttributeType.ZONED_DATE_TIME;
      case "java.util.Date" -> AttributeType.DATE;
      case "java.time.Duration" -> AttributeType.DURATION;
      case "java.time.Year" -> AttributeType.YEAR;
      default -> null;
    };
  }
}
