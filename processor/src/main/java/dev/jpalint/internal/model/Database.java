package dev.jpalint.internal.model;

/** The database that the application runs on. */
public enum Database {
  UNKNOWN("the database"),
  DB2("Db2"),
  DERBY("Derby"),
  H2("H2"),
  HSQLDB("HSQLDB"),
  MARIADB("MariaDB"),
  MYSQL("MySQL"),
  ORACLE("Oracle"),
  POSTGRESQL("PostgreSQL"),
  SQLITE("SQLite"),
  SQLSERVER("SQL Server");

  private final String title;

  Database(String title) {
    this.title = title;
  }

  public boolean hasSequences() {
    return this != MYSQL && this != SQLITE;
  }

  @Override
  public String toString() {
    return title;
  }
}
