package dev.jpalint.internal.report.enumlock;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs the SQL in a fix line on H2. */
final class Rows {
  private Rows() {}

  /** Sets up a database, migrates it as a finding says, and returns the first column of a query. */
  static String migrated(String setUp, String finding, String query) throws SQLException {
    Matcher sql = Pattern.compile("\nsql: ((ALTER|UPDATE) .*)$").matcher(finding);
    if (!sql.find()) {
      throw new AssertionError("no SQL in " + finding);
    }
    try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
        Statement statement = h2.createStatement()) {
      statement.execute(setUp);
      statement.execute(sql.group(1));
      StringJoiner values = new StringJoiner(" ");
      try (ResultSet rows = statement.executeQuery(query)) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values.toString();
    }
  }
}
