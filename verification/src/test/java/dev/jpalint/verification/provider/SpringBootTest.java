package dev.jpalint.verification.provider;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Observation.Stage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The harness migrates and starts an example as its Spring Boot settings say. */
@Tag("full")
@Execution(ExecutionMode.CONCURRENT)
class SpringBootTest {
  private static final String POT =
      """
      -- shop/FlowerPot.java --
      @Entity public class FlowerPot { @Id Long id; String glazeColor; }
      """;

  static Stream<Release> releases() {
    return Release.chosen(Release.main()).stream().filter(Release::isHibernate);
  }

  @ParameterizedTest
  @EnumSource
  void runsFlywayAfterTheGivenLines(Server server) throws Exception {
    String example =
        """
        given: create table flower_pot (id bigint primary key)
        -- res/application.yml --
        spring:
          jpa.hibernate.ddl-auto: validate
          flyway:
            baseline-on-migrate: true
            placeholders.column: ${COLUMN:glaze_color}
            locations:
              - classpath:db/common
              - classpath:db/{vendor}
        -- res/db/%s/V2__color.sql --
        alter table flower_pot add ${column} varchar(20);
        """;
    assertThat(
            boot(example.formatted(server.optionValue()) + POT, Release.DEFAULT, server).toString())
        .isEqualTo("works");
  }

  @ParameterizedTest
  @EnumSource
  void runsLiquibaseWithItsParametersAndContexts(Server server) throws Exception {
    String example =
        """
        -- res/application.properties --
        spring.jpa.hibernate.ddl-auto=validate
        spring.liquibase.change-log=classpath:/db/changes.sql
        spring.liquibase.contexts=live
        spring.liquibase.parameters.table=flower_pot
        -- res/db/changes.sql --
        --liquibase formatted sql
        --changeset a:1 context:live
        create table ${table} (id bigint primary key, glaze_color varchar(20));
        --changeset a:2 context:test
        drop table ${table};
        """;
    assertThat(boot(example + POT, Release.DEFAULT, server).toString()).isEqualTo("works");
  }

  @Test
  void runsAPlainScriptOnARealServerOnlyIfAsked() throws Exception {
    String example =
        POT
            + """
            -- res/schema.sql --
            create table flower_pot (id bigint primary key, glaze_color text, size int not null);
            -- res/application.properties --
            spring.jpa.hibernate.ddl-auto=validate
            """;
    Observation skipped = boot(example, Release.DEFAULT, Server.POSTGRESQL);
    assertThat(skipped.stage()).isEqualTo(Stage.NO_START);
    assertThat(skipped.detail()).contains("missing table [flower_pot]");
    Observation run =
        boot(example + "spring.sql.init.mode=always", Release.DEFAULT, Server.POSTGRESQL);
    assertThat(run.isThrow()).isTrue();
    assertThat(run.detail()).contains("\"size\"");
  }

  @ParameterizedTest
  @MethodSource("releases")
  void namesAJoinTableAfterItsAttribute(Release release) throws Exception {
    String example =
        """
        -- shop/Shelf.java --
        @Entity public class Shelf { @Id Long id; @ManyToMany Set<FlowerPot> topRow; }
        -- res/application.properties --
        spring.jpa.hibernate.ddl-auto=create
        """;
    try (Trial trial = new Trial(Example.parse(example + POT));
        Database database = Server.H2.newDatabase()) {
      assertThat(trial.boot(release, database).toString()).isEqualTo("works");
      assertThat(database.execute("select count(top_row_id) from shelf_top_row")).isEqualTo("1");
    }
  }

  @Test
  void enversWritesItsAuditTable() throws Exception {
    String example =
        """
        needs: envers
        -- shop/Pot.java --
        @Entity @org.hibernate.envers.Audited public class Pot { @Id Long id; }
        -- res/application.properties --
        spring.jpa.hibernate.ddl-auto=create
        """;
    try (Trial trial = new Trial(Example.parse(example));
        Database database = Server.H2.newDatabase()) {
      assertThat(trial.boot(Release.DEFAULT, database).toString()).isEqualTo("works");
      assertThat(database.execute("select count(*) from pot_aud")).isEqualTo("1");
    }
  }

  private static Observation boot(String text, Release release, Server server) throws Exception {
    Example example = Example.parse(text);
    try (Trial trial = new Trial(example);
        Database database = server.newDatabase()) {
      new Migrations(example).run(database);
      return trial.boot(release, database);
    }
  }
}
