package dev.jpalint.internal.provider;

/**
 * The types of basic attributes that {@link ColumnTypes} knows. A primitive counts as its wrapper.
 */
public enum AttributeType {
  STRING,
  CHARACTER,
  /** A {@code String} with {@code @Lob}. */
  LOB_STRING,
  /** A {@code String} with {@code @JdbcTypeCode(SqlTypes.JSON)}. */
  JSON,
  BOOLEAN,
  BYTE,
  SHORT,
  INTEGER,
  LONG,
  FLOAT,
  DOUBLE,
  BIG_DECIMAL,
  BIG_INTEGER,
  UUID,
  /** A {@code byte[]}. */
  BYTES,
  /** A {@code byte[]} with {@code @Lob}. */
  LOB_BYTES,
  LOCAL_DATE,
  LOCAL_TIME,
  LOCAL_DATE_TIME,
  INSTANT,
  OFFSET_DATE_TIME,
  ZONED_DATE_TIME,
  /** A {@code java.util.Date} with no {@code @Temporal}. */
  DATE,
  DURATION,
  YEAR,
  ORDINAL_ENUM,
  STRING_ENUM,
  /** An enum with {@code @JdbcTypeCode(SqlTypes.NAMED_ENUM)}. */
  NAMED_ENUM
}
