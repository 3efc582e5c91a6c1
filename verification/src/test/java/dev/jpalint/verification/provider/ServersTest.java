package dev.jpalint.verification.provider;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.testing.Example;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The harness runs each release on each server. */
@Tag("full")
@Execution(ExecutionMode.CONCURRENT)
class ServersTest {
  private static final Example PARCEL =
      Example.parse(
          """
          -- shop/Parcel.java --
          @Entity @Table(name = "parcel") public class Parcel { @Id Long id = 1L; String label = "old"; }
          -- scenario --
          persist(new Parcel());
          -- restart --
          return "loads " + all(Parcel.class).get(0).label;
          """);

  static Stream<Arguments> releasesOnServers() {
    return Release.chosen(Release.main()).stream()
        .flatMap(release -> Stream.of(Server.values()).map(it -> Arguments.of(release, it)));
  }

  @ParameterizedTest
  @MethodSource("releasesOnServers")
  void aRestartSeesWhatRanBetweenTheStarts(Release release, Server server) throws Exception {
    try (Trial trial = new Trial(PARCEL);
        Database database = trial.newDatabase(release, server)) {
      assertThat(trial.start(release, database).toString()).isEqualTo("works");
      database.execute(
          "update parcel set label = 'ne'; update parcel set label = concat(label, 'w')");
      assertThat(trial.restart(release, database).toString()).isEqualTo("loads new");
    }
  }

  @ParameterizedTest
  @EnumSource
  void databasesAreApart(Server server) throws SQLException {
    try (Database first = server.newDatabase();
        Database second = server.newDatabase()) {
      first.execute("create table pot (id int); insert into pot values (7)");
      assertThat(first.execute("select id from pot")).isEqualTo("7");
      assertThrows(SQLException.class, () -> second.execute("select id from pot"));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"POSTGRESQL", "MARIADB"})
  void closingDropsADatabaseWithAnOpenTransaction(Server server) throws SQLException {
    Database database = server.newDatabase();
    try (database) {
      database.execute("create table pot (id int)");
      var abandoned = database.dataSource().getConnection();
      abandoned.setAutoCommit(false);
      abandoned.createStatement().execute("insert into pot values (7)");
    }
    assertThrows(SQLException.class, () -> DriverManager.getConnection(database.url()));
  }

  @Test
  void serversListenOnLoopbackOnly() throws SQLException {
    try (Database postgresql = Server.POSTGRESQL.newDatabase();
        Database mariadb = Server.MARIADB.newDatabase()) {
      assertThat(postgresql.execute("show listen_addresses")).isEqualTo("127.0.0.1");
      assertThat(mariadb.execute("select @@bind_address")).isEqualTo("127.0.0.1");
    }
  }
}
