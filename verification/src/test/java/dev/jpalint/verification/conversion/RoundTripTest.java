package dev.jpalint.verification.conversion;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.truth.StandardSubjectBuilder;
import dev.jpalint.testing.Workspace;
import dev.jpalint.verification.provider.Database;
import dev.jpalint.verification.provider.Observation;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Hibernate writes rows, the enum changes, jpalint's script runs, and Hibernate validates the
 * schema and reads back the same constants. {@code -Dseeds=100-300} and {@code -Dservers=h2} try
 * others.
 */
@Tag("full")
class RoundTripTest {
  private static final String HISTORY = "src/main/resources/db/migration/";

  static Stream<Specimen> specimens() {
    String[] range = System.getProperty("seeds", "0-13").split("-", -1);
    List<Server> servers =
        Stream.of(System.getProperty("servers", "postgresql,mariadb").split(",", -1))
            .map(Server::named)
            .toList();
    return IntStream.rangeClosed(
            Integer.parseInt(range[0]), Integer.parseInt(range[range.length - 1]))
        .mapToObj(seed -> new Specimen(seed, servers));
  }

  @ParameterizedTest
  @MethodSource("specimens")
  void rowsKeepTheirConstants(Specimen specimen) throws Exception {
    try (Trial before = new Trial(specimen.before());
        Trial after = new Trial(specimen.after());
        Database database = specimen.server.newDatabase()) {
      String setUp = specimen.server == Server.MARIADB ? "select 1" : "create schema depot";
      database.execute(setUp);
      Observation written = before.start(specimen.release, database);
      assertWithMessage("%s: %s", specimen, written).that(written.summary()).contains("Plain 0 ");
      Workspace module = before.workspace(specimen.release);
      if (specimen.hasHistory) {
        module.write(HISTORY + "V1__create.sql", setUp + ";\n" + ddlOf(database));
      }
      String script = scriptOf(specimen, module);
      StandardSubjectBuilder check = assertWithMessage("%s\n%s", specimen, script);
      check.that(script).doesNotContain("NOT CONVERTED");
      List<String> rows = Scripts.rows(database);
      List<String> columns = Scripts.columns(database);

      String error = Scripts.run(script, database);

      if (specimen.losesRows) {
        check.that(error).contains("Stopped: ");
        check.that(Scripts.rows(database)).isEqualTo(rows);
        return;
      }
      check.that(error).isEmpty();
      check.that(Scripts.columns(database)).isEqualTo(columns);
      if (specimen.change == EnumChange.INSERT
          || specimen.change == EnumChange.RENAME
          || specimen.change.changesType()) {
        // The rows now hold a value that the lock does not know, so a guard can tell a second run.
        rows = Scripts.rows(database);
        check.that(Scripts.run(script, database)).isNotEmpty();
        check.that(Scripts.rows(database)).isEqualTo(rows);
      }
      Observation read = after.restart(specimen.release, database);
      check
          .withMessage("%s", read)
          .that(read.summary().replace(EnumChange.SUFFIX, ""))
          .isEqualTo(written.summary());
    }
  }

  private static String ddlOf(Database database) {
    return database.statements().stream()
        .filter(sql -> sql.matches("(?is)\\s*(?!.*temporary)(create|alter|comment) .*"))
        .collect(Collectors.joining(";\n", "", ";\n"));
  }

  private static String scriptOf(Specimen specimen, Workspace module) {
    List<String> options =
        new ArrayList<>(List.of("-proc:only", "database=" + specimen.server.optionValue()));
    options.add("provider=" + specimen.release.provider().optionValue());
    if (specimen.hasHistory) {
      options.add("migrations=" + module.root().resolve(HISTORY));
    }
    // Half of the moves to names follow the advice of OrdinalEnum, with no lock.
    if (specimen.change != EnumChange.TO_STRING || specimen.mappings.size() % 2 == 0) {
      module.compile(with(options, "update=enumLock")).assertCompiled();
      module.write(
          "src/main/java/shop/Model.java", specimen.after().files().get("shop/Model.java"));
    }
    module
        .compile(with(options, "report.sql=" + module.root().resolve("enums.sql")))
        .assertCompiled();
    return module.read("enums.sql");
  }

  private static String[] with(List<String> options, String more) {
    return Stream.concat(options.stream(), Stream.of(more)).toArray(String[]::new);
  }
}
