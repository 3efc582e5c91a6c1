package dev.jpalint.verification.provider;

import java.sql.SQLException;
import java.util.Locale;

/**
 * A database product that the tests can run. A server starts on first use and stops with the JVM.
 */
public enum Server {
  H2,
  POSTGRESQL,
  MARIADB;

  /** The server with this {@link #optionValue}. */
  public static Server named(String optionValue) {
    return valueOf(optionValue.toUpperCase(Locale.ROOT));
  }

  /** Its value of the option {@code database}, which is also its name in a JDBC URL. */
  public String optionValue() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** An empty database that no other test sees. Closing it drops it. */
  public Database newDatabase() throws SQLException {
    return switch (this) {
      case H2 -> Database.onH2("");
      case POSTGRESQL -> PostgresqlServer.INSTANCE.newDatabase();
      case MARIADB -> MariadbServer.INSTANCE.newDatabase();
    };
  }
}
