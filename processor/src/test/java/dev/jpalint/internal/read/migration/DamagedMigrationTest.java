package dev.jpalint.internal.read.migration;

import static com.google.common.truth.Truth.assertThat;
import static dev.jpalint.internal.read.migration.Replayed.POSTGRESQL;

import dev.jpalint.internal.finding.Site;
import dev.jpalint.testing.Workspace;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedMigrationTest {
  private static final String RESOURCES = "src/main/resources/";

  private Workspace project;

  @BeforeEach
  void layOutProject(@TempDir Path folder) {
    project =
        Replayed.project(
            folder,
            POSTGRESQL
                + """
            -- res/db/changelog/db.changelog-master.yaml --
            databaseChangeLog: [includeAll: {path: parts}]
            -- res/parts/1.sql --
            create table early (x int);
            -- res/parts/3.sql --
            create table late (x int);
            """);
  }

  private Replayed replayWith(String name, String text) {
    project.write(RESOURCES + "parts/" + name, text);
    return Replayed.of(project, Map.of());
  }

  /** There is one warning, what came before the file is unknown, and what follows is known. */
  private static void assertWarns(Replayed replayed, String tag, int line, String words) {
    assertThat(replayed.notices()).hasSize(1);
    assertThat(replayed.notices().get(0).toString()).contains(tag);
    assertThat(replayed.notices().get(0).message()).contains(words);
    assertThat(((Site.InFile) replayed.notices().get(0).site()).line()).isEqualTo(line);
    assertThat(replayed.tables()).containsExactly("early?(x?)", "late(x)");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsScriptsAsEditorsSaveThem(String charset, boolean hasMark) {
    String sql = (hasMark ? "\uFEFF" : "") + "-- Größe\r\ncreate table t (\r\n  größe int);\r\n";
    project.write(RESOURCES + "db/migration/V1__t.sql", sql.getBytes(Charset.forName(charset)));
    Replayed replayed = Replayed.of(project, Map.of());
    assertThat(replayed.table("t").column("größe").typeOrigin().line()).isEqualTo(3);
    assertThat(replayed.notices()).isEmpty();
  }

  @Test
  void damagedSqlIsReportedOnceThoughTwoDeploymentsRunIt() {
    assertWarns(replayWith("2.sql", "\nselect 'open"), "UnreadableFile", 2, "on line 2");
    project.write(RESOURCES + "application-prod.properties", Replayed.MARIADB);
    Replayed both = Replayed.of(project, Map.of());
    assertThat(both.histories()).hasSize(2);
    assertThat(both.notices()).hasSize(1);
  }

  @Test
  void malformedXml() {
    assertWarns(
        replayWith("2.xml", "<databaseChangeLog>\n<changeSet>\n</databaseChangeLog>"),
        "UnreadableFile",
        3,
        "changeSet");
  }

  @Test
  void malformedYaml() {
    assertWarns(
        replayWith("2.yaml", "databaseChangeLog:\n  - a: b: c"), "UnreadableFile", 2, "malformed");
  }

  @Test
  void oversizedFile() {
    assertWarns(
        replayWith("2.sql", " ".repeat(Resource.MAX_BYTES + 1)),
        "LimitExceeded",
        0,
        "larger than 32 MiB");
  }

  @Test
  void deepSql() {
    assertWarns(
        replayWith("2.sql", "select " + "(".repeat(10_000)),
        "LimitExceeded",
        1,
        "nest more than 200");
  }

  @Test
  void deepJson() {
    assertWarns(replayWith("2.json", "[".repeat(10_000)), "LimitExceeded", 1, "nest more than 50");
  }

  @Test
  void aliasesThatMultiply() {
    StringBuilder yaml = new StringBuilder("{a0: &a0 {k: {}}");
    for (int i = 1; i < 40; i++) {
      yaml.append(", a%d: &a%d [*a%d, *a%d]".formatted(i, i, i - 1, i - 1));
    }
    assertWarns(replayWith("2.yaml", yaml + "}"), "LimitExceeded", 1, "aliases");
  }

  @Test
  void deepIncludes() {
    for (int i = 0; i < 60; i++) {
      project.write(
          RESOURCES + i + ".yaml",
          include(i + 1 + ".yaml") + "\n  - include: {file: " + (i + 1) + ".yaml}");
    }
    assertWarns(
        replayWith("2.yaml", include("0.yaml")), "LimitExceeded", 2, "includes nest more than 50");
  }

  @Test
  void includeCycleEndsAndEachChangeSetRunsOnce() {
    project.write(
        RESOURCES + "other.yaml", include("parts/2.yaml") + "\n  - include: {file: parts/1.sql}");
    Replayed replayed =
        replayWith(
            "2.yaml",
            "databaseChangeLog:\n  - changeSet: {id: 1, author: a, changes: [sql: alter table early add y int]}\n  - include: {file: other.yaml}");
    assertThat(replayed.tables()).containsExactly("early(x, y)", "late(x)");
    assertThat(replayed.notices()).isEmpty();
  }

  private static String include(String file) {
    return "databaseChangeLog:\n  - include: {file: " + file + "}";
  }

  @Test
  void propertiesThatReferToEachOtherEnd() {
    Replayed replayed =
        replayWith(
            "2.xml",
            """
            <databaseChangeLog><property name="a" value="${b}${b}"/><property name="b" value="${a}${a}"/>
            <changeSet id="1" author="a"><dropTable tableName="${a}"/></changeSet></databaseChangeLog>""");
    assertThat(replayed.tables()).containsExactly("early?(x?)", "late(x)");
  }

  @Test
  void externalEntityIsNotResolved() {
    Path outside = project.write("outside.txt", "create table leaked (x int)");
    String xml =
        """
        <!DOCTYPE databaseChangeLog [<!ENTITY outside SYSTEM "%s">]>
        <databaseChangeLog><changeSet id="1" author="a"><sql>&outside;</sql></changeSet></databaseChangeLog>""";
    assertWarns(
        replayWith("2.xml", xml.formatted(outside.toUri())), "UnreadableFile", 2, "outside");
  }
}
