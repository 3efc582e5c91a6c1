package dev.jpalint.internal.report.enumlock;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.Linter;
import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.report.Shop;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.LastRound;
import dev.jpalint.testing.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the script converts, what it refuses, and how reports keep it. */
class ScriptTest {
  private static final String MODEL = "src/main/java/shop/Model.java";
  private static final String STATUS = "src/main/java/shop/Status.java";
  private static final String SETTINGS = "src/main/resources/application.properties";
  private static final String PARCEL = "@Entity class Parcel { @Id Long id; Status status; }";
  private static final String ENVERS =
      """
      package org.hibernate.envers;
      public @interface %s { String value() default ""; String schema() default ""; }
      """;

  @TempDir Path folder;

  /** A module whose constants have changed places since its lock was written. */
  private Workspace swapped(String classes) {
    Workspace module =
        new Workspace(folder, Example.parse("preset: recommended\nneeds: hibernate"));
    for (String name : List.of("Audited", "NotAudited", "AuditTable", "AuditOverride")) {
      module.write("src/main/java/org/hibernate/envers/" + name + ".java", ENVERS.formatted(name));
    }
    module.write(
        SETTINGS,
        "spring.jpa.hibernate.naming.physical-strategy=org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl\n");
    module.write(STATUS, Shop.source("enum Status { NEW, SENT }"));
    module.write(
        MODEL, Shop.source("import java.util.*; import org.hibernate.envers.*;\n" + classes));
    module.compile("update=enumLock").assertCompiled();
    Shop.edit(module, STATUS, "NEW, SENT", "SENT, NEW");
    return module;
  }

  private static List<String> columnsOf(String script) {
    return script
        .lines()
        .filter(line -> line.startsWith("-- Column "))
        .map(line -> line.split(" ", -1)[2])
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      it holds an array | @Entity class Box { @Id Long id; Status[] all; }
      other columns refer to | @Entity class Box { @Id Status id; } @Entity class Lid { @Id Long id; @ManyToOne Box box; }
      @AuditOverride | @Entity @Audited @AuditOverride class Box { @Id Long id; Status status; }
      maps it as something else | @Entity @Table(name = "parcel") class Raw { @Id Long id; int status; }
      the discriminator | @Entity @DiscriminatorColumn(name = "kind") class Box { @Id Long id; @Column(insertable = false, updatable = false) Status kind; }
      @ColumnTransformer | @Entity class Box { @Id Long id; @org.hibernate.annotations.ColumnTransformer(read = "s + 1") Status s; }
      a placeholder | @Entity @Table(name = "${box}") class Box { @Id Long id; Status status; }
      a control character | @Entity @Table(name = "a\\nDROP TABLE b;") class Box { @Id Long id; Status status; }
      """)
  void oneColumnInDoubtLeavesTheWholeFindingToTheUser(String reason, String classes) {
    String script = Rows.script(swapped(PARCEL + classes), "postgresql");

    assertThat(script).contains(reason);
    assertThat(script).contains("--   0 -> 1 (NEW)");
    assertThat(script).doesNotContain("${");
    assertThat(script.lines().filter(line -> !line.isEmpty() && !line.startsWith("-- ")).toList())
        .isEmpty();
  }

  @Test
  void databaseAndNamesMustBeKnown() {
    Workspace module = swapped(PARCEL);
    module.compile("report.sql=" + folder.resolve(Rows.SCRIPT));
    assertThat(module.read(Rows.SCRIPT)).contains("set the option database");
    assertThat(Rows.script(module, "oracle")).contains("no SQL for Oracle");

    module.write(SETTINGS, "spring.jpa.hibernate.naming.physical-strategy=shop.Prefixes");
    assertThat(Rows.script(module, "h2")).contains("depends on a naming strategy");
  }

  @Test
  void auditTablesAreConvertedAndViewsAreNot() {
    Workspace module =
        swapped(
            """
            @Entity @Audited class Parcel {
              @Id Long id; Status status; @NotAudited Status draft; @ElementCollection Set<Status> steps;
            }
            @Entity @AuditTable(value = "BoxLog", schema = "old") class Box { @Id Long id; @Audited Status a; Status b; }
            @Entity @org.hibernate.annotations.View(query = "") class Boxes { @Id Long id; Status a; }
            """);
    module.write(
        SETTINGS,
        module.read(SETTINGS) + "spring.jpa.properties.org.hibernate.envers.audit_table_prefix=x_");

    assertThat(columnsOf(Rows.script(module, "postgresql")))
        .containsExactly(
            "parcel.status",
            "x_parcel_aud.status",
            "parcel.draft",
            "parcel_steps.steps",
            "x_parcel_steps_aud.steps",
            "box.a",
            "old.box_log.a",
            "box.b");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void auditTableThatMayNotExistIsConvertedIfItDoes(boolean exists) throws SQLException {
    Workspace module =
        swapped(
            "@MappedSuperclass class Base { @Id Long id; Status status; } @Entity @Audited class Parcel extends Base {}");
    String setUp =
        "CREATE TABLE parcel (status INT) AS VALUES 0; CREATE TABLE parcel_aud (%s INT) AS VALUES 0"
            .formatted(exists ? "status" : "id");

    assertThat(
            Rows.migrated(
                setUp, Rows.script(module, "h2"), "TABLE parcel UNION ALL TABLE parcel_aud"))
        .isEqualTo(exists ? "1 1" : "1 0");
  }

  @Test
  void refusalSpreadsToTheFindingsOnTheSameColumn() {
    Workspace module =
        swapped(
            """
            @MappedSuperclass class Base { @Id Long id; java.time.Month due; }
            @Entity @AuditOverride class Box extends Base {}
            @Entity class Crate extends Base {}
            @Entity @Table(name = "crate") class Summary { @Id Long id; java.time.Month due; }
            @Entity class Bag { @Id Long id; java.time.Month due; }
            """);
    String script = Rows.script(module, "postgresql");

    assertThat(script).contains("NOT CONVERTED: Summary.due");
    assertThat(script).contains("another finding that is not converted");
    assertThat(columnsOf(script.substring(script.indexOf("-- Converted: "))))
        .containsExactly("bag.due");
  }

  @Test
  void partialCompileKeepsTheConversionsOfOtherFiles() {
    Workspace module = swapped(PARCEL);
    module.write(
        "src/main/java/shop/Bag.java",
        Shop.source("@Entity class Bag { @Id Long id; java.time.Month due; }"));
    String whole = Rows.script(module, "mariadb");

    module.compileOnly(
        "shop/Bag.java", "database=mariadb", "report.sql=" + folder.resolve(Rows.SCRIPT));

    assertThat(columnsOf(whole)).containsExactly("bag.due", "parcel.status");
    assertThat(module.read(Rows.SCRIPT)).isEqualTo(whole);
  }

  @Test
  void moduleOfTheEnumLeavesTheColumnsToTheModuleOfTheEntity() throws IOException {
    Workspace entities = swapped(PARCEL);
    Workspace enums = Shop.empty(folder.resolve("enums"));
    enums.write(STATUS, entities.read(STATUS));
    String[] options = {
      "warn=EnumDrift",
      "database=h2",
      "enumLock=" + folder.resolve("jpalint-enums.lock"),
      "report.sql=" + folder.resolve(Rows.SCRIPT)
    };
    enums.compile(options).assertCompiled();
    assertThat(entities.read(Rows.SCRIPT)).contains("its entity is not in view");

    Shop.delete(entities, "Status");
    entities.withLibrary(enums.classes()).compile(options).assertCompiled();

    assertThat(entities.read(Rows.SCRIPT)).doesNotContain("NOT CONVERTED");
    assertThat(columnsOf(entities.read(Rows.SCRIPT))).containsExactly("PARCEL.STATUS");
  }

  @Test
  void updateOfTheLockSaysHowToGetTheScriptStill() {
    Config update = Config.load(Map.of("update", "enumLock"), folder);
    List<String> notes = new ArrayList<>();

    swapped(PARCEL)
        .using(
            () ->
                new LastRound(compilation -> notes.addAll(Linter.run(compilation, update).notes())))
        .compile();

    assertThat(notes.toString())
        .contains("sql: restore the earlier lock, and then set the option report.sql");
  }
}
