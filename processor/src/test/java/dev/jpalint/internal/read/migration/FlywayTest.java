package dev.jpalint.internal.read.migration;

import static com.google.common.truth.Truth.assertThat;
import static dev.jpalint.internal.read.migration.Replayed.POSTGRESQL;

import dev.jpalint.internal.model.migration.History;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlywayTest {
  private static final String AROUND_VERSION_TWO =
      """
      -- res/db/migration/V1__a.sql --
      create table a (x int);
      -- res/db/migration/V3__b.sql --
      create table b (x int);
      """;

  @TempDir Path folder;

  @Test
  void runsVersionsByNumberThenRepeatablesThenCallbacks() {
    Replayed replayed =
        Replayed.of(
            folder,
            POSTGRESQL
                + """
            -- res/db/migration/afterMigrate__last.sql --
            alter table t add f int;
            -- res/db/migration/R__again.sql --
            alter table t add e int;
            -- res/db/migration/V99999999999999999999__huge.sql --
            alter table t add d int;
            -- res/db/migration/sub/V1_10__ten.sql --
            alter table t add c int;
            -- res/db/migration/V1.9.sql --
            alter table t add b int;
            -- res/db/migration/V1__first.sql --
            create table t (a int);
            -- res/db/migration/U1__undo.sql --
            drop table t;
            -- res/db/migration/V2_misnamed.sql --
            drop table t;
            -- res/db/migration/V3__off.sql --
            drop table t;
            -- res/db/migration/V3__off.sql.conf --
            shouldExecute=false
            """);
    assertThat(replayed.tables()).containsExactly("t(a, b, c, d, e, f)");
    assertThat(replayed.history().title()).isEqualTo("db/migration");
    assertThat(replayed.history().isBorrowed()).isFalse();
  }

  @Test
  void startsAtTheHighestBaselineScriptAndStopsAtTheTarget() {
    assertThat(
            Replayed.of(
                    folder,
                    POSTGRESQL
                        + "spring.flyway.target=3\n"
                        + AROUND_VERSION_TWO
                        + """
            -- res/db/migration/B1__old.sql --
            create table older (x int);
            -- res/db/migration/B2__all.sql --
            create table squashed (x int);
            -- res/db/migration/V4__later.sql --
            drop table b;
            """)
                .tables())
        .containsExactly("squashed(x)", "b(x)");
  }

  @Test
  void followsTheSettingsForLocationsNamesAndPlaceholders() {
    Replayed replayed =
        Replayed.of(
            folder,
            POSTGRESQL
                + """
            area=crm
            spring.flyway.locations[1]=classpath:/sql/*/more
            spring.flyway.locations[0]=filesystem:scripts/${area}
            spring.flyway.sql-migration-prefix=M
            spring.flyway.sql-migration-separator=-
            spring.flyway.sql-migration-suffixes=.ddl,.sql
            spring.flyway.placeholder-prefix=#[
            spring.flyway.placeholder-suffix=]
            spring.flyway.placeholders.table_prefix=${area}_${PART:x}_
            spring.flyway.schemas=app,other
            -- scripts/crm/M1-a.ddl --
            create table #[table_prefix]a (x int);
            -- res/sql/one/more/M2-b.sql --
            create table b (x #[unset]);
            -- res/sql/one/less/M3-c.sql --
            drop table b;
            """);
    assertThat(replayed.columns("crm_x_a")).containsExactly("x integer");
    assertThat(replayed.table("crm_x_a").schema()).isEqualTo("app");
    assertThat(replayed.table("b").column("x").type().isKnown()).isFalse();
  }

  @Test
  void baselineOnMigrateLeavesTheFirstTablesIncomplete() {
    Replayed replayed =
        Replayed.of(
            folder, POSTGRESQL + "spring.flyway.baseline-on-migrate=true\n" + AROUND_VERSION_TWO);
    assertThat(replayed.tables()).containsExactly("a?(x)", "b(x)");
    assertThat(replayed.history().schema().gap()).isNotNull();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-- db/migration/V2__Fill.java --\npackage db.migration; class V2__Fill {}\n",
        "-- src/main/kotlin/db/migration/V2__Fill.kt --\nclass V2__Fill\n",
        "-- target/classes/db/migration/V2__Fill.class --\n",
        "-- shop/V2__Fill.java --\nclass V2__Fill extends Base {} abstract class Base implements JavaMigration {} interface JavaMigration {}\n"
      })
  void migrationInCodeHidesWhatExistsBeforeIt(String file) {
    Replayed replayed = Replayed.of(folder, POSTGRESQL + file + AROUND_VERSION_TWO);
    assertThat(replayed.tables()).containsExactly("a?(x?)", "b(x)");
    assertThat(replayed.table("a").doubt().origin().script()).isEqualTo("V2__Fill");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void beanWithNoVersionInItsNameHidesAllVersions(Toolchain toolchain) {
    Workspace project =
        Replayed.project(
            folder,
            POSTGRESQL
                + AROUND_VERSION_TWO
                + "-- shop/Fill.java --\nclass Fill implements JavaMigration {} interface JavaMigration {}");
    assertThat(Replayed.of(project.using(toolchain), Map.of()).tables())
        .containsExactly("a?(x?)", "b?(x?)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"db/migration/{vendor}", "db/migration"})
  void unknownDatabaseGivesOneHistoryForEachVendorFolder(String location) {
    Workspace project =
        Replayed.project(
            folder,
            "spring.flyway.locations="
                + location
                + "\n"
                + """
            -- res/db/migration/mysql/V1__t.sql --
            create table t (my int);
            -- res/db/migration/postgresql/V1__t.sql --
            create table t (pg int);
            -- res/db/migration/oracle/V1__t.sql --
            create table t (ora int);
            """);
    List<History> histories = Replayed.of(project, Map.of()).histories();
    assertThat(histories.stream().map(history -> history.title() + Replayed.tablesOf(history)))
        .containsExactly("db/migration/mysql[t(my)]", "db/migration/postgresql[t(pg)]");
    Replayed chosen = Replayed.of(project, Map.of("database", "oracle"));
    assertThat(chosen.tables()).containsExactly("t(ora)");
    assertThat(Replayed.of(project, Map.of("database", "db2")).unread()).contains("is not read");
  }

  @Test
  void otherClashMakesAllUnknownAndNamesBothScripts() {
    Replayed replayed =
        Replayed.of(
            folder,
            POSTGRESQL
                + AROUND_VERSION_TWO
                + "-- res/db/migration/old/V1__a.sql --\ncreate table c (x int);");
    assertThat(replayed.tables()).containsExactly("a?(x?)", "b?(x?)", "c?(x?)");
    assertThat(replayed.table("b").doubt().toString())
        .isEqualTo("old/V1__a.sql has the same version as migration/V1__a.sql");
  }

  @Test
  void locationOutOfViewMakesAllUnknown() {
    assertThat(
            Replayed.of(
                    folder,
                    POSTGRESQL
                        + "spring.flyway.locations=db/migration,db/library\n"
                        + AROUND_VERSION_TWO)
                .tables())
        .containsExactly("a?(x?)", "b?(x?)");
  }

  @Test
  void ignoresTheStaleCopyInTheClassOutput() {
    assertThat(
            Replayed.of(
                    folder,
                    POSTGRESQL
                        + AROUND_VERSION_TWO
                        + """
            -- target/classes/db/migration/V1__a.sql --
            create table a (old int);
            -- target/classes/db/migration/V4__deleted.sql --
            drop table b;
            """)
                .tables())
        .containsExactly("a(x)", "b(x)");
  }
}
