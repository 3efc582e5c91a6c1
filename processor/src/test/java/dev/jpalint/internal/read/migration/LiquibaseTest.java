package dev.jpalint.internal.read.migration;

import static com.google.common.truth.Truth.assertThat;
import static dev.jpalint.internal.read.migration.Replayed.MARIADB;
import static dev.jpalint.internal.read.migration.Replayed.POSTGRESQL;

import dev.jpalint.internal.model.Database;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiquibaseTest {
  private static final String TABLE =
      "<changeSet id='t' author='a'><sql>create table t (x int)</sql></changeSet>\n";
  private static final String ADD =
      "<addColumn tableName='t'><column name='y' type='int'/></addColumn>";
  private static final String CHANGES =
      """
      <changeSet id="1" author="a">
        <createTable tableName="old">
          <column name="id" type="bigint" autoIncrement="true"><constraints primaryKey="true"/></column>
          <column name="a" type="varchar(9)" defaultValue="it's" remarks="a note"><constraints nullable="false" unique="true" uniqueConstraintName="uq"/></column>
          <column name="b" type="int" defaultValueNumeric="1"/>
          <column name="c" type="int"><constraints nullable="false" references="old(id)" foreignKeyName="fk"/></column>
          <column name="gone" type="int"/>
        </createTable>
        <renameTable oldTableName="old" newTableName="t"/>
        <dropUniqueConstraint tableName="t" constraintName="uq"/>
        <dropForeignKeyConstraint baseTableName="t" constraintName="fk"/>
        <createIndex tableName="t" indexName="ix" unique="true"><column name="b"/></createIndex>
        <dropIndex tableName="t" indexName="ix"/>
        <addUniqueConstraint tableName="t" columnNames="a, b"/>
        <addForeignKeyConstraint baseTableName="t" baseColumnNames="b" referencedTableName="t" referencedColumnNames="id" constraintName="fk2"/>
        <modifyDataType tableName="t" columnName="a" newDataType="clob"/>
        <addNotNullConstraint tableName="t" columnName="b" columnDataType="int"/>
        <renameColumn tableName="t" oldColumnName="c" newColumnName="d" columnDataType="int"/>
        <dropColumn tableName="t"><column name="gone"/></dropColumn>
        <addColumn tableName="t"><column name="e" type="boolean"/><column name="f" type="int"/></addColumn>
        <addDefaultValue tableName="t" columnName="e" defaultValueBoolean="true"/>
        <createSequence sequenceName="s"/>
        <alterSequence sequenceName="s" incrementBy="50"/>
        <insert tableName="t"><column name="a" value="x"/></insert>
        <rollback><dropTable tableName="t"/></rollback>
      </changeSet>
      """;

  @TempDir Path folder;

  private static String changelog(String settings, String elements) {
    return settings
        + "\nspring.liquibase.change-log=classpath:/master.xml\n-- res/master.xml --\n<databaseChangeLog>\n"
        + elements
        + "</databaseChangeLog>\n";
  }

  private Replayed replay(String settings, String elements) {
    return Replayed.of(folder, changelog(settings, elements));
  }

  @Test
  void translatesChangesForPostgresql() {
    Replayed replayed = replay(POSTGRESQL, CHANGES);
    assertThat(replayed.tables()).containsExactly("t(id, a, b, d, e, f)");
    assertThat(replayed.columns("t"))
        .containsExactly(
            "id bigint not null identity",
            "a text not null default 'it''s'",
            "b integer not null default 1",
            "d integer not null",
            "e boolean default true",
            "f integer");
    assertThat(replayed.table("t").column("d").typeOrigin().toString()).isEqualTo("master.xml:7");
    assertThat(replayed.history().schema().sequences().named("s").get(0).step()).isEqualTo(50);
    assertThat(replayed.history().schema().gap()).isNull();
  }

  @Test
  void restatedColumnsLoseTheirOptionsOnMariadb() {
    Replayed replayed = replay(MARIADB, CHANGES);
    assertThat(replayed.tables()).containsExactly("t(id, a, b, d, e, f)");
    assertThat(replayed.columns("t"))
        .containsAtLeast(
            "id bigint not null identity", "a longtext", "b integer not null", "d integer");
  }

  @Test
  void translatesChangesForH2() {
    assertThat(replay("spring.datasource.url=jdbc:h2:file:x", CHANGES).tables())
        .containsExactly("T(ID, A, B, D, E, F)");
  }

  @Test
  void quotesAsLiquibaseDoesAndAddsSequenceForAutoIncrement() {
    Replayed replayed =
        replay(
            POSTGRESQL,
            """
            <changeSet id="1" author="a">
              <createTable tableName="PLAIN"><column name="ID" type="int"/><column name="mixedCase" type="int"/><column name="USER" type="int"/></createTable>
              <addAutoIncrement tableName="PLAIN" columnName="ID"/>
            </changeSet>
            <changeSet id="2" author="a" objectQuotingStrategy="QUOTE_ALL_OBJECTS">
              <createTable tableName="KEPT"><column name="ID" type="int"/></createTable>
            </changeSet>
            """);
    assertThat(replayed.tables()).containsExactly("plain(id, mixedCase, USER)", "KEPT(ID)");
    assertThat(replayed.table("plain").column("id").defaultSql()).contains("plain_id_seq");
    assertThat(replayed.history().schema().sequences().named("plain_id_seq")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      BLOB                        | oid                         | blob            | blob
      longblob                    | bytea                       | longblob        | blob
      nclob                       | text                        | longtext        | clob
      boolean                     | boolean                     | tinyint(1)      | boolean
      tinyint                     | smallint                    | tinyint         | tinyint
      int(4)                      | integer                     | int             | smallint
      number(9, 2)                | numeric(9, 2)               | numeric(9, 2)   | numeric(9, 2)
      java.sql.Types.VARCHAR(30)  | varchar(30)                 | varchar(30)     | varchar(30)
      character varying (30)      | varchar(30)                 | varchar(30)     | varchar(30)
      datetime(6)                 | timestamp(6)                | datetime(6)     | timestamp
      UUID                        | uuid                        | char(36)        | uuid
      jsonb                       | jsonb                       | jsonb           | jsonb
      """)
  void translatesTypes(String written, String postgresql, String mysql, String h2) {
    assertThat(new LiquibaseTypes(written, Database.POSTGRESQL).sql()).isEqualTo(postgresql);
    assertThat(new LiquibaseTypes(written, Database.MYSQL).sql()).isEqualTo(mysql);
    assertThat(new LiquibaseTypes(written, Database.H2).sql()).isEqualTo(h2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
                              | context='!prod'               | runs
                              | context='@seed'               | skipped
      contexts=prod,eu        | context='test'                | skipped
      contexts=prod,eu        | contextFilter='Prod and !(us, test)' | runs
      contexts=${CONTEXTS}    | context='prod'                | unknown
      label-filter=!slow      | labels='big,slow'             | skipped
                              | dbms='!postgresql'            | skipped
                              | ignore='true'                 | skipped
                              | failOnError='false'           | unknown
      """)
  void filtersChangeSets(String setting, String attribute, String outcome) {
    String settings = POSTGRESQL + (setting == null ? "" : "spring.liquibase." + setting);
    assertOutcome(
        replay(
            settings,
            TABLE + "<changeSet id='2' author='a' " + attribute + ">" + ADD + "</changeSet>"),
        outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      MARK_RAN | <not><columnExists tableName='t' columnName='y'/></not>          | runs
      MARK_RAN | <tableExists tableName='other'/>                                 | skipped
      MARK_RAN | <or><sqlCheck/><dbms type='postgresql'/></or>                    | runs
      MARK_RAN | <sqlCheck/><sequenceExists sequenceName='s'/>                    | skipped
      MARK_RAN | <changeSetExecuted id='t' author='a' changeLogFile='master.xml'/> | runs
      MARK_RAN | <sqlCheck/>                                                      | unknown
      CONTINUE | <tableExists tableName='later'/>                                 | runs
      HALT     | <sqlCheck/>                                                      | runs
      """)
  void evaluatesPreconditions(String onFail, String conditions, String outcome) {
    assertOutcome(
        replay(
            POSTGRESQL,
            TABLE
                + "<changeSet id='2' author='a'><preConditions onFail='%s'>%s</preConditions>%s</changeSet>"
                    .formatted(onFail, conditions, ADD)
                + "<changeSet id='3' author='a'><sql>create table later (x int)</sql></changeSet>"),
        outcome);
  }

  private static void assertOutcome(Replayed replayed, String outcome) {
    String table = replayed.tables().get(0);
    assertThat(table.contains("?") ? "unknown" : table.contains("y") ? "runs" : "skipped")
        .isEqualTo(outcome);
  }

  @Test
  void contextsAreUndecidableWhereCodeSetsLiquibaseUp() {
    String files =
        changelog(
                POSTGRESQL,
                TABLE + "<changeSet id='2' author='a' context='x'>" + ADD + "</changeSet>")
            + "-- shop/Setup.java --\nclass Setup { String uses = \"liquibase.SpringLiquibase\"; }";
    assertThat(Replayed.of(folder, files).unread()).contains("code sets Liquibase up");
    assertOutcome(
        Replayed.of(
            Replayed.project(folder, files), Map.of("migrations", "src/main/resources/master.xml")),
        "unknown");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      textBlock =
          """
      <changeSet id='2' author='a'><customChange class='Fill'/></changeSet>
      <changeSet id='2' author='a'><mergeColumns tableName='other'/></changeSet>
      <changeSet id='2' author='a'><sqlFile path='nowhere.sql'/></changeSet>
      <include file='nowhere.xml'/>
      <includeAll path='nowhere'/>
      """)
  void whatCannotBeSeenHidesEarlierTablesOnly(String element) {
    Replayed replayed =
        replay(
            POSTGRESQL,
            TABLE
                + element
                + "<changeSet id='3' author='a'><sql>create table u (x int)</sql></changeSet>");
    assertThat(replayed.tables()).containsExactly("t?(x?)", "u(x)");
    assertThat(replayed.table("t").doubt().origin().toString()).isEqualTo("master.xml:3");
  }

  @Test
  void readsEveryFormatWithItsLines() {
    Replayed replayed =
        Replayed.of(
            folder,
            changelog(POSTGRESQL, "<property name='key' value='uuid'/><includeAll path='parts'/>")
                + """
            -- res/parts/1.yaml --
            databaseChangeLog:
              - changeSet:
                  id: 1
                  author: a
                  preConditions:
                    - onFail: MARK_RAN
                    - not:
                        - tableExists: {tableName: t}
                  changes:
                    - createTable:
                        tableName: t
                        columns:
                          - column: {name: a, type: "${key}", constraints: &required {nullable: false}}
                          - column: {name: b, type: int, constraints: *required}
                    - sql: alter table t add c int
                    - sql:
                        sql: |
                          alter table t add d int
            -- res/parts/2.json --
            {"databaseChangeLog": [{"changeSet": {"id": "1", "author": "a", "changes": [
            \t{"addColumn": {"tableName": "t", "columns": [{"column": {"name": "e", "type": "int"}}]}}]}}]}
            -- res/parts/3.sql --
            --liquibase formatted sql
            --property name:last value:f
            --changeset Ann Lee:1 endDelimiter://
            alter table t add ${last} int//
            --ignoreLines:1
            drop table t//
            --changeset a:2
            --preconditions onFail:MARK_RAN
            --precondition-table-exists table:other
            drop table t;
            """);
    assertThat(replayed.columns("t"))
        .containsExactly(
            "a uuid not null",
            "b integer not null",
            "c integer",
            "d integer",
            "e integer",
            "f integer");
    assertThat(replayed.table("t").columns().stream().map(column -> column.typeOrigin().toString()))
        .containsExactly("1.yaml:13", "1.yaml:14", "1.yaml:15", "1.yaml:18", "2.json:2", "3.sql:4");
    assertThat(replayed.table("t").doubt()).isNull();
  }
}
