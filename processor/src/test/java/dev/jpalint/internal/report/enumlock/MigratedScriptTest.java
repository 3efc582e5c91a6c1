package dev.jpalint.internal.report.enumlock;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.report.Shop;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts for columns that the migrations know. */
class MigratedScriptTest {
  private static final String MODEL = "src/main/java/shop/Model.java";
  private static final String HISTORY = "src/main/resources/db/migration/";

  @TempDir Path folder;

  /** The model is given as its {@code EnumType}, a colon and its constants. */
  private static void map(Workspace module, String model) {
    String[] parts = model.split(": ", -1);
    module.write(
        MODEL,
        Shop.source(
            """
            enum Status { %s }
            @Entity @Table(name = "parcel") class Parcel { @Id Long id; @Enumerated(EnumType.%s) Status status; }"""
                .formatted(parts[1], parts[0])));
  }

  private Workspace changed(String name, String before, String after, String... migrations) {
    Workspace module = Shop.empty(folder.resolve(name));
    module.write("jpalint.properties", "warn=EnumDrift\nmigrations=" + HISTORY);
    for (int i = 0; i < migrations.length; i++) {
      module.write(HISTORY + "V" + (i + 1) + "__step.sql", migrations[i]);
    }
    map(module, before);
    module.compile("update=enumLock").assertCompiled();
    map(module, after);
    return module;
  }

  private static String table(String column) {
    return "CREATE TABLE parcel (id BIGINT PRIMARY KEY, status " + column + ");";
  }

  /** The script that undoes the change shows all that the replay knows of the column. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      postgresql | ORDINAL: A, B | STRING: A, B | smallint NOT NULL DEFAULT 1 CHECK (status BETWEEN 0 AND 1) | VARCHAR(255) NOT NULL DEFAULT 'B' CHECK (status IN ('A', 'B'))
      postgresql | ORDINAL: A, B | ORDINAL: B, A | int UNIQUE DEFAULT 0 CHECK (status = 0) | int UNIQUE DEFAULT 1 CHECK (status = 1)
      mariadb | STRING: A, B | STRING: A, BB | ENUM('A', 'B') COLLATE utf8mb4_bin NOT NULL DEFAULT 'B' COMMENT 'it''s' | ENUM('A', 'BB') COLLATE utf8mb4_bin NOT NULL DEFAULT 'BB' COMMENT 'it''s'
      mariadb | ORDINAL: A, B | STRING: A, B | tinyint DEFAULT 1 CHECK (status IN (0, 1)) | VARCHAR(255) DEFAULT 'B' CHECK (status IN ('A', 'B'))
      mysql | ORDINAL: A, B | STRING: A, B | int NOT NULL, CONSTRAINT known CHECK (status IN (0, 1)) | VARCHAR(255) NOT NULL, CONSTRAINT known CHECK (status IN ('A', 'B'))
      h2 | STRING: A, B | ORDINAL: A, B | varchar(9) DEFAULT 'B', CONSTRAINT known CHECK (status IN ('A', 'B')) | INTEGER DEFAULT 1, CONSTRAINT known CHECK (status IN (0, 1))
      """)
  void replayFollowsTheScript(
      String database, String before, String after, String column, String result) {
    String script = Rows.script(changed("first", before, after, table(column)), database);
    String undo = Rows.script(changed("replayed", after, before, table(column), script), database);

    assertThat(undo)
        .isEqualTo(Rows.script(changed("direct", after, before, table(result)), database));
    assertThat(undo).contains("Converted: ");
    assertThat(undo).doesNotContainMatch("jpalint_sql|jpalint_convert");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ORDINAL: A, B | ORDINAL: B, A | int DEFAULT 0 UNIQUE, CONSTRAINT c CHECK (status IN (0, 1)) | 0 | 1 | 1 0
      ORDINAL: A, B | STRING: A, B | tinyint NOT NULL DEFAULT 0 | 0 | 1 | A B
      STRING: A, B | ORDINAL: B, A | ENUM('A', 'B') DEFAULT 'B' | 'A' | 'B' | 1 0
      STRING: A, B | STRING: A, BETTER | varchar(1) | 'A' | 'B' | A BETTER
      STRING: A, B | STRING: A, BETTER | ENUM('A', 'B') DEFAULT 'B' | 'A' | 'B' | A BETTER
      ORDINAL: A, B | ORDINAL: B | int | 0 | 1 | stopped 0 1
      """)
  void staticScriptConvertsTheRows(
      String before, String after, String column, String first, String second, String result)
      throws SQLException {
    String script = Rows.script(changed("shop", before, after, table(column)), "h2");
    String rows = "INSERT INTO parcel VALUES (1, %s), (2, %s)".formatted(first, second);

    assertThat(script).doesNotContain("information_schema");
    assertThat(Rows.migrated(table(column) + rows, script, "SELECT status FROM parcel ORDER BY id"))
        .isEqualTo(result);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      postgresql | int REFERENCES parcel | V1__step.sql:1 makes it part of a foreign key
      postgresql | int, CHECK (status < id) | a check over several columns
      postgresql | int); CREATE INDEX ON parcel (id) WHERE (status = 1 | a partial index
      postgresql | int DEFAULT 7 | its default, 7, stands for no constant
      mariadb | int) ENGINE = MyISAM; CREATE TABLE other (id int | cannot roll back
      """)
  void obstacleInTheMigrationsIsRefused(String database, String column, String reason) {
    String script =
        Rows.script(changed("shop", "ORDINAL: A, B", "ORDINAL: B, A", table(column)), database);

    assertThat(script).contains(reason);
    assertThat(script).startsWith("-- jpalint converts no stored enum values.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ORDINAL: A, B | ORDINAL: B, A | int CHECK (status IN (0, 1)) | UPDATE parcel SET status = CASE status WHEN 0 THEN 1 WHEN 1 THEN 0 END WHERE status IN (0, 1);
      STRING: A, B | STRING: A, BB | phase | ALTER TYPE phase RENAME VALUE 'B' TO 'BB';
      ORDINAL: A, B | ORDINAL: B, A | int | set the option report.sql
      ORDINAL: A, B | ORDINAL: B, A | int UNIQUE CHECK (status IN (0, 1)) | set the option report.sql
      ORDINAL: A, B | ORDINAL: B, A | int DEFAULT 0 CHECK (status IN (0, 1)) | set the option report.sql
      ORDINAL: A, B | ORDINAL: A, C, B | int CHECK (status IN (0, 1)) | set the option report.sql
      STRING: A, B | STRING: A | phase | set the option report.sql
      """)
  void findingShowsAStatementOnlyIfItIsSafeAlone(
      String before, String after, String column, String line) {
    Workspace module =
        changed("shop", before, after, "CREATE TYPE phase AS ENUM ('A', 'B');" + table(column));

    assertThat(module.compile("database=postgresql").text("EnumDrift")).contains("\nsql: " + line);
  }
}
