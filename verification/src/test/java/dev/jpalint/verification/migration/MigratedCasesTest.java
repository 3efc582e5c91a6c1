package dev.jpalint.verification.migration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.jpalint.testing.Cases;
import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Database;
import dev.jpalint.verification.provider.Migrations;
import dev.jpalint.verification.provider.Observation;
import dev.jpalint.verification.provider.Observation.Stage;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Migrates a real database for each case with a {@code migrated:} line. The database must hold what
 * jpalint replays, Hibernate must do what the line says, and each {@code sql:} line must mend its
 * finding.
 */
@Tag("full")
@Execution(ExecutionMode.CONCURRENT)
class MigratedCasesTest {

  static Stream<Example> cases() throws IOException {
    return Cases.all().stream().filter(example -> !example.lines("migrated").isEmpty());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void agreesWithTheDatabase(Example example) throws Exception {
    String[] line = example.lines("migrated").get(0).split("=", 2);
    assertThat(line[1]).isAnyOf("ok", "fail-use", "fail-validate");
    Server server = Server.named(line[0]);
    try (Database database = server.newDatabase();
        Trial trial = new Trial(example)) {
      new Migrations(example).run(database);
      Lint lint = Lint.of(example);
      assertReplayed(example, lint, database);
      Observation seen = trial.boot(Release.DEFAULT, database);
      assertWithMessage("%s, where Hibernate gives: %s", example, seen)
          .that(seen.stage())
          .isEqualTo(line[1].equals("fail-validate") ? Stage.NO_START : Stage.STARTED);
      if (mends(example, lint, database)) {
        Observation then = trial.boot(Release.DEFAULT, database);
        String subject = example + " once mended, where Hibernate gives: " + then;
        assertWithMessage("%s", subject).that(then.stage()).isEqualTo(Stage.STARTED);
        // The rows that a first start has saved would be in the way of the same rows now.
        if (seen.stage() == Stage.NO_START) {
          assertWithMessage("%s", subject).that(then.isThrow()).isFalse();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theComparisonNoticesAChangeBehindTheMigrations(Server server) throws Exception {
    Example example =
        Example.parse(
            """
            -- shop/Pot.java --
            @Entity class Pot { @Id Long id; }
            -- res/application.properties --
            spring.datasource.url=jdbc:%s://localhost/shop
            -- res/db/migration/V1__pot.sql --
            create table pot (id bigint primary key, glaze varchar(20) default 'red' not null);
            create sequence pot_seq;
            """
                .formatted(server.optionValue()));
    try (Database database = server.newDatabase()) {
      new Migrations(example).run(database);
      database.execute(
          """
          alter table pot drop column glaze; alter table pot add glaze char(5);
          alter table pot add depth integer; create table lid (id bigint);
          alter sequence pot_seq increment by 2""");
      // They are the type, length, NOT NULL and default, the new column and table, and the step.
      assertThat(
              new Comparison(Lint.of(example).schemas().get(0), Catalog.of(database)).differences())
          .hasSize(7);
    }
  }

  /** Runs the {@code sql:} lines as the next migration, and tells whether that mended it all. */
  private static boolean mends(Example example, Lint lint, Database database) throws Exception {
    String sql =
        lint.reports().stream()
            .flatMap(report -> report.sql().stream())
            .collect(Collectors.joining("\n"));
    if (sql.isEmpty()) {
      return false;
    }
    Example mended = NextMigration.add(example, database.server(), sql);
    new Migrations(mended).run(database);
    Lint after = Lint.of(mended);
    assertReplayed(mended, after, database);
    List<Lint.Report> rest = lint.reports().stream().filter(it -> it.sql().isEmpty()).toList();
    assertWithMessage("%s after %s", example, sql).that(after.reports()).isEqualTo(rest);
    return rest.isEmpty();
  }

  private static void assertReplayed(Example example, Lint lint, Database database)
      throws SQLException {
    assertWithMessage("histories of %s", example).that(lint.schemas()).hasSize(1);
    Comparison comparison = new Comparison(lint.schemas().get(0), Catalog.of(database));
    assertWithMessage("differences in %s", example).that(comparison.differences()).isEmpty();
  }
}
