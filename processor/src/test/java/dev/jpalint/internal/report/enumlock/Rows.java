package dev.jpalint.internal.report.enumlock;

import dev.jpalint.testing.Workspace;
import java.io.StringReader;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.h2.tools.RunScript;

/** Has jpalint write its script, and runs that on H2. */
final class Rows {
  static final String SCRIPT = "enums.sql";

  private Rows() {}

  /** The script for all sources of a module. */
  static String script(Workspace module, String database, String... more) {
    List<String> options = new ArrayList<>(List.of(more));
    options.addAll(
        List.of(
            "warn=EnumDrift",
            "database=" + database,
            "report.sql=" + module.root().resolve(SCRIPT)));
    module.compile(options.toArray(String[]::new)).assertCompiled();
    return module.read(SCRIPT);
  }

  /**
   * Sets up a database, runs a script, and returns the first column of a query, after the word
   * "stopped" if a guard has stopped the script.
   */
  static String migrated(String setUp, String script, String query) throws SQLException {
    try (Connection h2 = DriverManager.getConnection("jdbc:h2:mem:");
        Statement statement = h2.createStatement()) {
      statement.execute(setUp);
      StringJoiner values = new StringJoiner(" ");
      try {
        RunScript.execute(h2, new StringReader(script));
      } catch (SQLException failure) {
        if (!failure.getMessage().startsWith("Data conversion error converting \"'Stopped: ")) {
          throw failure;
        }
        values.add("stopped");
      }
      try (ResultSet rows = statement.executeQuery(query)) {
        while (rows.next()) {
          values.add(rows.getString(1));
        }
      }
      return values.toString();
    }
  }
}
