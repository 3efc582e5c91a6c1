package dev.jpalint.internal.report.enumlock;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.report.Shop;
import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of drift is named, and its SQL gives the rows their meaning back. */
class EnumDriftTest {
  private static final String STATUS = "src/main/java/shop/Status.java";
  private static final String PARCEL = "src/main/java/shop/Parcel.java";
  private static final String CODE =
      "; @EnumeratedValue final %1$s code; Status(%1$s code) { this.code = code; }";

  @TempDir Path folder;

  private static String enumWith(String constants) {
    String codes =
        constants.contains("(\"")
            ? CODE.formatted("String")
            : constants.contains("(") ? CODE.formatted("int") : "";
    return Shop.source("enum Status { " + constants + codes + " }");
  }

  private Workspace locked(String type, String constants) {
    Workspace module = Shop.empty(folder);
    module.write("jpalint.properties", "warn=EnumDrift");
    module.write(STATUS, enumWith(constants));
    module.write(
        PARCEL,
        Shop.source(
            "@Entity @Table(name = \"parcels\") class Parcel { @Id Long id; @Enumerated(EnumType."
                + type
                + ") @Column(name = \"state\") Status status; }"));
    module.compile("update=enumLock").assertCompiled();
    return module;
  }

  /** A table with one row for each value, and one with none. */
  private static String table(String type, String values) {
    return "CREATE TABLE parcels (id IDENTITY, state "
        + type
        + "); INSERT INTO parcels (state) VALUES ("
        + values.replace(" ", "), (")
        + "), (NULL)";
  }

  @Test
  void noSqlTurnsPositionsIntoNamesWhileTheyHaveDrifted() {
    Workspace module = locked("ORDINAL", "NEW, SENT");
    module.write(STATUS, enumWith("NEW, SENT, DONE"));
    assertThat(Rows.script(module, "h2")).contains("1 -> 'SENT'");
    module.write(STATUS, enumWith("NEW, PACKED, SENT"));
    String finding = module.compile().text("OrdinalEnum");
    assertThat(finding).contains("once Status and the enum lock agree");
    assertThat(Rows.script(module, "h2")).doesNotContain("'SENT'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ORDINAL | NEW, SENT, DONE | NEW, PACKED, SENT, DONE | 1 was SENT and is now PACKED | 0 1 2 | 0 2 3
      ORDINAL | NEW, SENT, DONE | NEW, DONE, SENT | 2 was DONE and is now SENT | 0 1 2 | 0 2 1
      ORDINAL | NEW, SENT, DONE | NEW, DONE | no row holds SENT | 0 1 2 | stopped 0 1 2
      ORDINAL | NEW, SENT, DONE | NEW, DONE | no row holds SENT | 0 2 | 0 1
      ORDINAL | NEW, SENT, DONE | NEW, SENT | 2 was DONE and now matches no constant | 0 1 2 | stopped 0 1 2
      STRING | NEW, SENT | NEW, SHIPPED | SENT is now called SHIPPED | 'NEW' 'SENT' | NEW SHIPPED
      STRING | NEW, SENT | NEW | 'SENT' now matches no constant | 'NEW' 'SENT' | stopped NEW SENT
      ORDINAL | NEW(10), SENT(-1) | NEW(-1), SENT(10) | 10 was NEW and is now SENT | 10 -1 | -1 10
      ORDINAL | NEW, SENT | NEW(0), SENT(5) | 1 was SENT and now matches no constant | 0 1 | 0 5
      STRING | NEW("N"), SENT("S") | NEW("it's"), SENT("S") | 'N' was NEW | 'N' 'S' | it's S
      """)
  void driftIsReportedOnTheEnumAlone(
      String type, String before, String after, String says, String rows, String migrated)
      throws SQLException {
    Workspace module = locked(type, before);
    module.write(STATUS, enumWith(after));
    // With no class file of the entity, the lock is all that the compile knows of it.
    assertThat(module.classes().resolve("shop/Parcel.class").toFile().delete()).isTrue();
    CompileResult result = module.compileOnly("shop/Status.java").assertCompiled();
    String finding = result.text("EnumDrift");
    assertThat(finding).contains(says);
    assertThat(result.findings().get(0).file()).isEqualTo("Status.java");
    assertThat(
            Rows.migrated(
                table(type.equals("STRING") ? "VARCHAR(9)" : "TINYINT", rows),
                Rows.script(module, "h2"),
                "SELECT state FROM parcels ORDER BY id"))
        .isEqualTo(migrated + " null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ORDINAL | NEW, SENT | NEW, SHIPPED, DONE
      STRING | NEW, SENT | PACKED, SENT, NEW
      ORDINAL | NEW, SENT | SHIPPED(1), NEW(0), PACKED(5)
      ORDINAL | NEW(1), SENT(2) | NEW(Math.abs(1)), SHIPPED(1 + 1)
      """)
  void changeThatKeepsEveryValueIsFine(String type, String before, String after) {
    Workspace module = locked(type, before);
    module.write(STATUS, enumWith(after));
    assertThat(module.compile().assertCompiled().texts("EnumDrift")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ORDINAL | STRING | TINYINT | 0 1 | NEW SENT
      STRING | ORDINAL | ENUM('NEW', 'SENT') | 'NEW' 'SENT' | 0 1
      """)
  void switchOfTypeConvertsTheColumn(
      String before, String after, String column, String rows, String migrated)
      throws SQLException {
    Workspace module = locked(before, "NEW, SENT");
    Shop.edit(module, PARCEL, before, after);
    String finding = module.compileOnly("shop/Parcel.java").text("EnumDrift");
    assertThat(finding).contains("Parcel.status (once " + before + ", now " + after + ")");
    assertThat(
            Rows.migrated(
                table(column, rows),
                Rows.script(module, "h2"),
                "SELECT state FROM parcels ORDER BY id"))
        .isEqualTo(migrated + " null");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void enumFromALibraryIsReportedOnTheAttribute(Toolchain toolchain) throws IOException {
    Workspace module = locked("ORDINAL", "NEW, SENT, DONE").using(toolchain);
    assertThat(module.compile().texts("EnumDrift")).isEmpty();
    assertThat(module.compileOnly("shop/Parcel.java").texts("EnumDrift")).isEmpty();
    CompileResult result = withLibraryEnum(module, "NEW, PACKED, SENT, DONE").compile();
    assertThat(result.text("EnumDrift")).contains("1 was SENT and is now PACKED");
    assertThat(result.findings().stream().map(CompileResult.Message::file).toList())
        .containsNoneOf("", "Status.java");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void codesAreReadFromAClassFile(Toolchain toolchain) throws IOException {
    Workspace module =
        withLibraryEnum(
            locked("ORDINAL", "NEW(1), SENT(200)").using(toolchain), "NEW(1), SENT(70_000) {}");
    assertThat(Rows.script(module, "h2")).contains("200 -> 70000");
  }

  private Workspace withLibraryEnum(Workspace module, String constants) throws IOException {
    Shop.delete(module, "Status");
    Workspace library = Shop.empty(folder.resolve("library"));
    library.write(STATUS, enumWith(constants));
    library.compile().assertCompiled();
    Path jar = folder.resolve("library.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", library.classes().toString(), ".");
    return module.withLibrary(jar);
  }

  @Test
  void renamedAttributeAndEnumAreFollowedByTheirColumn() {
    Workspace module = locked("ORDINAL", "NEW, SENT");
    module.write(STATUS, Shop.source("enum Phase { SENT, NEW }"));
    Shop.edit(module, PARCEL, "Status status", "Phase phase");
    assertThat(module.compile().text("EnumDrift"))
        .contains("Phase no longer matches the values stored for Parcel.phase");
  }

  @Test
  void otherEntityOnTheSameTableIsARenameOnlyOnceTheLockedOneIsGone() throws IOException {
    Workspace module = locked("ORDINAL", "NEW, SENT");
    module.write(
        "src/main/java/shop/Box.java",
        module.read(PARCEL).replace("Parcel", "Box").replace("ORDINAL", "STRING"));
    assertThat(module.compileOnly("shop/Box.java").texts("EnumDrift")).isEmpty();
    Shop.delete(module, "Parcel");
    assertThat(module.compile().text("EnumDrift")).contains("Box.status (once ORDINAL");
  }

  @Test
  void eachRowOfASharedColumnMovesOnceAndOnlyForItsOwnEnum() throws SQLException {
    Workspace module = Shop.empty(folder);
    module.write(STATUS, enumWith("NEW, SENT"));
    module.write(
        PARCEL,
        Shop.source(
            """
        @Entity @Table(name = "parcels") class Parcel { @Id Long id; }
        @Entity class Box extends Parcel {
          Status state;
          @Column(name = "STATE", insertable = false, updatable = false) Status copy;
        }
        @Entity @DiscriminatorValue("B'ag") class Bag extends Parcel { java.time.DayOfWeek state; }
        """));
    module.compile("update=enumLock").assertCompiled();
    module.write(STATUS, enumWith("SENT, NEW"));
    String setUp =
        "CREATE TABLE parcels (id IDENTITY, dtype VARCHAR, state INT); INSERT INTO parcels (dtype, state) VALUES ('Box', 0), ('B''ag', 0)";
    String script = Rows.script(module, "h2");
    assertThat(Rows.migrated(setUp, script, "SELECT state FROM parcels ORDER BY id"))
        .isEqualTo("1 0");
    assertThat(script).contains("keeps something else in it, so its type cannot change");
  }

  @Test
  void ordinalFixConvertsEveryColumnOfTheAttribute() throws SQLException {
    Workspace module = Shop.empty(folder);
    module.write(
        "src/main/resources/application.properties",
        "spring.jpa.hibernate.naming.physical-strategy=org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl");
    module.write(STATUS, enumWith("NEW, SENT"));
    module.write(
        PARCEL,
        Shop.source(
            """
        @MappedSuperclass class Base { @Id Long id; @ElementCollection java.util.Map<Status, Status> nextSteps; }
        @Entity class SmallBox extends Base {}
        @Entity(name = "Bag") class Parcel extends Base {}
        """));
    String setUp =
        """
        CREATE TABLE small_box_next_steps (next_steps_key TINYINT PRIMARY KEY, next_steps TINYINT) AS VALUES (0, 1);
        CREATE TABLE bag_next_steps (next_steps_key TINYINT PRIMARY KEY, next_steps TINYINT) AS VALUES (1, 0)
        """;
    String query =
        "SELECT next_steps_key || next_steps FROM (TABLE small_box_next_steps UNION ALL TABLE bag_next_steps)";
    assertThat(Rows.migrated(setUp, Rows.script(module, "h2"), query)).isEqualTo("NEWSENT SENTNEW");
  }
}
