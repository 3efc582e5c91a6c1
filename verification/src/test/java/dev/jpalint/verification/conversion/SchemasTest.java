package dev.jpalint.verification.conversion;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import dev.jpalint.verification.provider.Database;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs scripts that know no migrations on schemas which Hibernate would not have created. */
@Tag("full")
class SchemasTest {
  private static final String BOX =
      "@Entity @Table(name = \"box\") class Box { @Id Long id; State state; }";
  private static final String PARCEL = BOX.replace("box", "parcel").replace("Box", "Parcel");
  private static final String TABLES =
      """
      create table box (id int primary key, state int);
      create table parcel (id int primary key, state int, weight int);
      insert into box values (0, 0), (1, 1), (2, 2);
      insert into parcel values (0, 0, 5), (1, 1, 5), (2, 2, 5);
      """;
  private static final String STATES =
      "select b.state, p.state from box b join parcel p on p.id = b.id order by b.id";
  private static final Map<String, String> SCRIPTS = new HashMap<>();

  /** The script for when {@code PACKED} is inserted before {@code SENT}. */
  private static String script(Server server, String classes) throws IOException {
    String key = server + classes;
    if (!SCRIPTS.containsKey(key)) {
      String unit =
          "-- res/META-INF/persistence.xml --\n<persistence><persistence-unit name=\"shop\"/></persistence>";
      Example example =
          Example.parse(
              "-- shop/Model.java --\nenum State { NEW, SENT, DONE }\n" + classes + "\n" + unit);
      try (Trial trial = new Trial(example)) {
        Workspace module = trial.workspace(Release.DEFAULT);
        String source = "src/main/java/shop/Model.java";
        module.compile("-proc:only", "update=enumLock").assertCompiled();
        module.write(source, module.read(source).replace("NEW, ", "NEW, PACKED, "));
        module.compile(
            "-proc:only",
            "database=" + server.optionValue(),
            "report.sql=" + module.root().resolve("enums.sql"));
        SCRIPTS.put(key, module.read("enums.sql"));
      }
    }
    return SCRIPTS.get(key);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      POSTGRESQL MARIADB H2 | stands for no constant | insert into parcel values (3, 7, 5)
      POSTGRESQL MARIADB H2 | has a default | alter table parcel alter column state set default 9
      POSTGRESQL MARIADB H2 | several columns | alter table parcel add check (state < weight)
      POSTGRESQL MARIADB H2 | foreign key | alter table parcel add foreign key (state) references box (id)
      POSTGRESQL MARIADB H2 | foreign key | alter table parcel add unique (state); create table fee (s int, foreign key (s) references parcel (state))
      POSTGRESQL MARIADB H2 | is in a view | alter table parcel rename to item; create view parcel as select * from item
      POSTGRESQL MARIADB H2 | does not exist | alter table parcel rename column state to phase
      POSTGRESQL MARIADB | computed column | alter table parcel add sent boolean generated always as (state = 1) stored
      H2 | computed column | alter table parcel add sent boolean generated always as (state = 1)
      POSTGRESQL | partial | create index on parcel (weight) where state = 1
      POSTGRESQL | has the type | alter table parcel alter column state type int[] using array[state]
      POSTGRESQL | inherited | alter table parcel alter column id set not null; alter table parcel inherit box
      MARIADB | cannot roll back | alter table parcel engine = MyISAM
      MARIADB | own history | alter table parcel add system versioning
      """)
  void obstacleLeavesEveryRow(String servers, String message, String obstacle) throws Exception {
    for (String name : servers.split(" ", -1)) {
      Server server = Server.valueOf(name);
      try (Database database = server.newDatabase()) {
        database.execute(TABLES + obstacle);
        List<String> rows = Scripts.rows(database);

        assertWithMessage(name)
            .that(Scripts.run(script(server, BOX + PARCEL), database))
            .contains(message);
        assertWithMessage(name).that(Scripts.rows(database)).isEqualTo(rows);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void failureInTheLastTableUndoesTheFirstAndTheScriptCanRunAgain(Server server) throws Exception {
    try (Database database = server.newDatabase()) {
      // The update of the second table fails, in a way that no guard foresees.
      database.execute(
          TABLES
              + switch (server) {
                case POSTGRESQL ->
                    "create function f() returns trigger language plpgsql as 'begin raise ''locked''; end'; create trigger t before update on parcel execute function f()";
                case MARIADB ->
                    "create trigger t before update on parcel for each row signal sqlstate '45000' set message_text = 'locked'";
                case H2 -> "alter table parcel add constraint t check (id < 0) nocheck";
              });

      assertThat(Scripts.run(script(server, BOX + PARCEL), database))
          .containsMatch("locked|Check constraint");
      assertThat(database.execute(STATES)).isEqualTo("0 0, 1 1, 2 2");

      database.execute(
          switch (server) {
            case POSTGRESQL -> "drop trigger t on parcel";
            case MARIADB -> "drop trigger t";
            case H2 -> "alter table parcel drop constraint t";
          });
      assertThat(Scripts.run(script(server, BOX + PARCEL), database)).isEmpty();
      assertThat(database.execute(STATES)).isEqualTo("0 0, 2 2, 3 3");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MARIADB", "H2"})
  void markerStopsASecondRunAfterAFailureInTheLastStage(Server server) throws Exception {
    try (Database database = server.newDatabase()) {
      database.execute(TABLES + "delete from box where id = 2; delete from parcel where id = 2");
      String script = script(server, BOX + PARCEL);

      assertThat(
              Scripts.run(
                  script.replace("\nCOMMIT;", "\nCOMMIT;\nSELECT * FROM missing;"), database))
          .isNotEmpty();
      assertThat(Scripts.run(script, database)).contains("converted already");
      assertThat(database.execute(STATES)).isEqualTo("0 0, 2 2");
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void rowsThatSeveralEntitiesReachMoveOnce(Server server) throws Exception {
    try (Database database = server.newDatabase()) {
      database.execute(TABLES + "create view boxes as select * from box");
      String home =
          server == Server.MARIADB
              ? "catalog = \"" + database.execute("select database()")
              : "schema = \"public";
      String twin = PARCEL.replace("Parcel", "Twin").replace("@Table(", "@Table(" + home + "\", ");
      String view =
          "@org.hibernate.annotations.Immutable "
              + BOX.replace("box", "boxes").replace("Box", "Boxes");

      assertThat(Scripts.run(script(server, BOX + PARCEL + twin + view), database)).isEmpty();
      assertThat(database.execute(STATES)).isEqualTo("0 0, 2 2, 3 3");
    }
  }

  @ParameterizedTest
  @EnumSource(Server.class)
  void defaultCheckAndTimestampSurvive(Server server) throws Exception {
    try (Database database = server.newDatabase()) {
      String stamp = server == Server.POSTGRESQL ? "" : " on update current_timestamp";
      database.execute(
          TABLES
              + "alter table parcel add changed timestamp default '2020-01-01 00:00:00'"
              + stamp
              + "; alter table parcel alter column state set default 2"
              + "; alter table parcel add constraint known check (state between 0 and 2)");

      assertThat(Scripts.run(script(server, BOX + PARCEL), database)).isEmpty();

      database.execute(
          "insert into parcel (id) values (3); insert into parcel (id, state) values (4, 1)");
      assertThat(
              database.execute("select state from parcel where changed < '2021-01-01' order by id"))
          .isEqualTo("0, 2, 3, 3, 1");
      SQLException refusal =
          assertThrows(SQLException.class, () -> database.execute("update parcel set state = 4"));
      assertThat(refusal.getMessage()).containsMatch("(?i)known");
    }
  }
}
