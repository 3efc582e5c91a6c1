package dev.jpalint.internal.model.migration;

import dev.jpalint.internal.model.Database;
import java.util.Locale;

/** The families of SQL that jpalint tells apart. */
public enum Dialect {
  POSTGRESQL,
  /** MySQL and MariaDB. */
  MYSQL,
  H2,
  /** Any other database, or an unknown one. Only what is plain in all of them is judged. */
  OTHER;

  private static final int POSTGRESQL_NAME_LIMIT = 63;

  public static Dialect of(Database database) {
    return switch (database) {
      case POSTGRESQL -> POSTGRESQL;
      case MYSQL, MARIADB -> MYSQL;
      case H2 -> H2;
      default -> OTHER;
    };
  }

  /** The name that the database keeps for an identifier, which is given without its quotes. */
  public String stored(String identifier, boolean isQuoted) {
    if (this == POSTGRESQL) {
      String folded = isQuoted ? identifier : identifier.toLowerCase(Locale.ROOT);
      return isCut(folded) ? folded.substring(0, POSTGRESQL_NAME_LIMIT) : folded;
    }
    return this == H2 && !isQuoted ? identifier.toUpperCase(Locale.ROOT) : identifier;
  }

  /** Whether the database shortens a name of this length. */
  public boolean isCut(String identifier) {
    return this == POSTGRESQL && identifier.length() > POSTGRESQL_NAME_LIMIT;
  }

  /**
   * The form in which stored names are compared. Outside PostgreSQL, whether case matters depends
   * on settings of the server, so it is ignored.
   */
  public String key(String storedName) {
    return this == POSTGRESQL ? storedName : storedName.toLowerCase(Locale.ROOT);
  }

  /** The schema of a connection that names none. */
  public String defaultSchema() {
    return switch (this) {
      case POSTGRESQL -> "public";
      case H2 -> "PUBLIC";
      case MYSQL, OTHER -> SchemaObject.UNKNOWN_SCHEMA;
    };
  }
}
