package dev.jpalint.internal.model.migration;

import org.jspecify.annotations.Nullable;

/** A column in the database. Each fact keeps the statement that last set it. */
public final class SqlColumn {
  /** How the database fills the column by itself, apart from a default. */
  public enum Generation {
    NONE,
    /** An identity or auto-increment column. */
    IDENTITY,
    /** Computed from other columns. */
    COMPUTED
  }

  String name;
  private SqlType type;
  private Origin typeOrigin;
  private boolean isNotNull;
  private Origin nullOrigin;
  private @Nullable String defaultSql;
  private @Nullable String defaultValue;
  private Generation generation = Generation.NONE;
  private Origin fillOrigin;
  private boolean isStampedOnUpdate;
  private String collationSql = "";
  private String otherOptionsSql = "";
  private @Nullable Doubt doubt;

  public SqlColumn(String name, SqlType type, Origin origin) {
    this.name = name;
    this.type = type;
    this.typeOrigin = origin;
    this.nullOrigin = origin;
    this.fillOrigin = origin;
  }

  /** Takes over all that another column says, except its name. */
  public void redefineAs(SqlColumn other) {
    type = other.type;
    typeOrigin = other.typeOrigin;
    isNotNull = other.isNotNull;
    nullOrigin = other.nullOrigin;
    defaultSql = other.defaultSql;
    defaultValue = other.defaultValue;
    generation = other.generation;
    fillOrigin = other.fillOrigin;
    isStampedOnUpdate = other.isStampedOnUpdate;
    collationSql = other.collationSql;
    otherOptionsSql = other.otherOptionsSql;
    doubt = other.doubt;
  }

  public String name() {
    return name;
  }

  public SqlType type() {
    return type;
  }

  public Origin typeOrigin() {
    return typeOrigin;
  }

  public void setType(SqlType newType, Origin origin) {
    type = newType;
    typeOrigin = origin;
  }

  public boolean isNotNull() {
    return isNotNull;
  }

  public Origin nullOrigin() {
    return nullOrigin;
  }

  public void setNotNull(boolean notNull, Origin origin) {
    isNotNull = notNull;
    nullOrigin = origin;
  }

  /** The default as the script spells it; null if there is none, or if it is NULL. */
  public @Nullable String defaultSql() {
    return defaultSql;
  }

  /** The default with no quotes or casts, if it is a string or a whole number. */
  public @Nullable String defaultValue() {
    return defaultValue;
  }

  public void setDefault(@Nullable String sql, @Nullable String value, Origin origin) {
    defaultSql = sql;
    defaultValue = value;
    fillOrigin = origin;
  }

  public Generation generation() {
    return generation;
  }

  public void setGeneration(Generation newGeneration, Origin origin) {
    generation = newGeneration;
    fillOrigin = origin;
  }

  /** Whether it is an identity column, or takes its default from a sequence. */
  public boolean isGeneratedOnInsert() {
    return generation == Generation.IDENTITY
        || (defaultSql != null
            && defaultSql.regionMatches(true, 0, "nextval", 0, "nextval".length()));
  }

  /** The statement that last changed the default or the generation. */
  public Origin fillOrigin() {
    return fillOrigin;
  }

  /** Whether every update of the row sets the column, as {@code ON UPDATE NOW()} does. */
  public boolean isStampedOnUpdate() {
    return isStampedOnUpdate;
  }

  public void setStampedOnUpdate() {
    isStampedOnUpdate = true;
  }

  /** The character set and collation as written, with a space before each; empty for none. */
  public String collationSql() {
    return collationSql;
  }

  public void addCollation(String sql) {
    collationSql += " " + sql;
  }

  public void clearCollation() {
    collationSql = "";
  }

  /** The same for the comment and the other options that MySQL's {@code MODIFY} must repeat. */
  public String otherOptionsSql() {
    return otherOptionsSql;
  }

  public void addOtherOption(String sql) {
    otherOptionsSql += " " + sql;
  }

  /** Why the column may be absent, or may differ from what is recorded; null if it is known. */
  public @Nullable Doubt doubt() {
    return doubt;
  }

  public void markUnknown(Doubt cause) {
    if (doubt == null) {
      doubt = cause;
    }
  }
}
