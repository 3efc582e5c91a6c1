package dev.jpalint.internal.read.sql;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlConstraint;
import dev.jpalint.internal.model.migration.SqlTable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the replay records, and that it gives up on no more than a statement may have changed. */
class ReplayTest {
  /**
   * Each row has a database, a script, and the schema that it leaves. In the schema, {@code !}
   * stands for NOT NULL, {@code =} for a default, {@code +} for a generated column, {@code ?} for
   * what is unknown, and {@code ...} for further tables that may exist.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          POSTGRESQL | create table A (Id serial primary key, "Note" text default null) | a(id integer!=, Note text) a_id_seq/1
          POSTGRESQL | create table a (b int references a on delete set null not null)   | a(b integer!)
          POSTGRESQL | create table a (key varchar(9), index int, type text); alter table a drop type | a(key varchar, index integer)
          POSTGRESQL | create table a (b float(24), c float, d timestamp(3) with time zone, e int[]) | a(b real, c double, d timestamptz, e other array)
          POSTGRESQL | create table a (b serial, c int); alter table a drop b            | a(c integer)
          POSTGRESQL | create table a (b int); alter table a add c int wobble, add d int | a(b integer, c?, d integer)
          POSTGRESQL | create table a (b int); create table c (d int); alter table a wobble | a?(b?) c(d integer)
          POSTGRESQL | create table a (b int); alter table a alter z set not null        | a?(b integer)
          POSTGRESQL | create table a as select 1                                         | a?()
          POSTGRESQL | create temp table t (b int); insert into t values (1); drop table t | ~~
          POSTGRESQL | insert into older values (1)                                       | ...
          POSTGRESQL | create table a (b int, c int); do $$ begin if true then alter table a drop b; end if; end $$ | a(b?, c integer)
          POSTGRESQL | create table a (b int); do $$ begin alter table a add constraint k unique (b); end $$ | a(b integer)
          POSTGRESQL | create table a (b int); do $$ begin execute format('drop table %I', 'a'); end $$; alter table a add c int | a?(b?, c integer) ...
          POSTGRESQL | create table a (b int); create function f() returns void as 'alter table a add c int' language sql; select f() | a(b integer, c?)
          POSTGRESQL | create table a (b int); create function f() returns void begin atomic select 1; select 2; end; alter table a add c int | a(b integer, c integer)
          POSTGRESQL | create table ${schema}.a (b int); alter table a add c ${type}      | a(b integer, c?)
          POSTGRESQL | create table a (b int); drop table ${name}                         | a?(b?) ...
          POSTGRESQL | create table a (b int); alter table a owner to ${user}             | a(b integer)
          POSTGRESQL | create table s.a (b int); set search_path = s, public; alter table a add c int | a(b integer, c integer)
          POSTGRESQL | create table s.a (b int); create sequence s.q; drop schema s cascade | ~~
          POSTGRESQL | begin; create sequence q increment 5; alter table q rename to r; commit | r/5
          MARIADB    | create table a (b int not null default 1 comment 'x'); alter table a modify b bigint | a(b bigint)
          MARIADB    | create table a (b int primary key); alter table a change b c int auto_increment | a(c integer!+)
          MARIADB    | create table a (b int); alter table a change b c int, add b text   | a(c integer, b text)
          MARIADB    | create table a (b tinyint(1), c tinyint, d real, e float, key (c), unique key u (d)) | a(b boolean, c tinyint, d double, e real)
          MARIADB    | create table a (b int); create procedure p() begin if 1 then drop table a; end if; end; alter table a add c int | a(b integer, c integer)
          MARIADB    | set foreign_key_checks = 0; create table a (b int references c (d)); create table c (d int) | a(b integer) c(d integer)
          MARIADB    | create table a (b int); create trigger t before update on a for each row set new.begin = 1; alter table a add c int | a?(b?) ...
          MARIADB    | create table a (b int); create procedure p() begin select 1; end    | a(b integer)
          POSTGRESQL | create table a (b int); alter table a add constraint n not null b  | a?(b?)
          H2         | create table a (b identity, c int, d int); alter table a alter column c rename to e; alter table a drop column d | A(B bigint!+, E integer)
          H2         | create table a (b int default 1 not null, c int not null); alter table a alter column b bigint; alter table a alter c int null | A(B bigint!, C integer)
          ORACLE     | create table a (b number(19), c varchar2(9 char)); alter table a add (d date, e date); alter table a modify (c null) | a(b numeric, c?, d date, e date)
          SQLSERVER  | create table [a] ([b] int); alter table a add c int alter table a add d int | a(b integer, c?, d?)
          SQLSERVER  | create table a (b int); exec sp_rename 'a.b', 'c', 'COLUMN'        | a?(b?) ...
          """)
  void replays(Database database, String script, String expected) throws Exception {
    assertThat(describe(replay(database, script))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          b in ('A', 'it''s')                                              | [A, it's]
          b is null or b in (1, -2)                                        | [1, -2]
          b between 0 and 2                                                | [0, 1, 2]
          ((b >= 0) AND (b <= 1))                                          | [0, 1]
          b = 'A' or b = 'B'                                               | [A, B]
          (b)::text = ANY ((ARRAY['A'::character varying, 'B'])::text[])   | [A, B]
          b not in ('A')                                                   | null
          lower(b) in ('a')                                                | null
          b in ('A') or c > 0                                              | null
          b in ('${label}')                                                | null
          b between 0 and 2000000000                                       | null
          """)
  void tellsAListOfValuesFromOtherChecks(String condition, String allowed) throws Exception {
    SqlTable table =
        table(Database.POSTGRESQL, "create table a (b text, c int, check (" + condition + "))");

    assertThat(String.valueOf(table.constraints().get(0).allowed())).isEqualTo(allowed);
  }

  @Test
  void aCheckKeepsPostgresqlsNameThroughRenames() throws Exception {
    String start =
        "create table a (b int check (b in (1)), check (b > 0)); alter table a rename b to c; alter table a rename to z;";

    SqlTable table = table(Database.POSTGRESQL, start + "alter table z drop constraint a_b_check");

    assertThat(table.constraints().stream().map(SqlConstraint::name).toList())
        .containsExactly("a_b_check1");
  }

  @Test
  void anUnnamedCheckIsInDoubtOnceAnUnknownNameIsDropped() throws Exception {
    SqlTable table =
        table(
            Database.MYSQL,
            "create table a (b int, check (b in (1))); alter table a drop check a_chk_1");

    assertThat(table.constraints().get(0).isCertain()).isFalse();
  }

  @Test
  void convertingATableReplacesTheCharacterSetsOfItsColumns() throws Exception {
    SqlTable table =
        table(
            Database.MARIADB,
            "create table a (b text charset latin1); alter table a convert to character set utf8mb4");

    assertThat(table.column("b").collationSql()).isEmpty();
  }

  @Test
  void eachFactKeepsTheLineThatSetIt() throws Exception {
    SqlColumn column =
        table(
                Database.POSTGRESQL,
                "create table a (\n/* two\nthree */\nb int);\nalter table a\nalter b set not null")
            .column("b");

    assertThat(column.typeOrigin().toString()).isEqualTo("V1.sql:4");
    assertThat(column.nullOrigin().toString()).isEqualTo("V1.sql:6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          select 'open          | a string starts here and never ends
          select "open          | a quoted name starts here and never ends
          /* open /* */         | a comment starts here and never ends
          do $x$ open $y$       | a string starts here and never ends
          create table c (d int | the statement that starts here has a ( that is never closed
          """)
  void damageIsNamedWithItsLineAndMakesTheSchemaUnknown(String damage, String fault) {
    MigratedSchema schema = new MigratedSchema(Database.POSTGRESQL);
    Script script = Script.of("V1.sql", "create table a (b int);\n" + damage);

    DamagedScriptException thrown =
        assertThrows(
            DamagedScriptException.class, () -> new Replay(schema, List.of("public")).run(script));

    assertThat(thrown).hasMessageThat().isEqualTo(fault);
    assertThat(thrown.line()).isEqualTo(2);
    assertThat(describe(schema)).isEqualTo("a?(b?) ...");
  }

  @Test
  void nestingHasALimit() {
    assertThat(
            assertThrows(
                DamagedScriptException.class,
                () -> replay(Database.H2, "select " + "(".repeat(100_000))))
        .hasMessageThat()
        .contains("more than 200 deep");
  }

  @Test
  void routinesThatCallEachOtherEnd() throws Exception {
    String script =
        """
        create table a (b int);
        create procedure p() begin call q(); alter table a add c int; end;
        create procedure q() begin call p(); end;
        call p()
        """;

    assertThat(describe(replay(Database.MARIADB, script))).isEqualTo("a(b integer, c?)");
  }

  private static SqlTable table(Database database, String script) throws DamagedScriptException {
    return replay(database, script).tables().all().get(0);
  }

  static MigratedSchema replay(Database database, String script) throws DamagedScriptException {
    MigratedSchema schema = new MigratedSchema(database);
    new Replay(schema, List.of(schema.dialect().defaultSchema())).run(Script.of("V1.sql", script));
    return schema;
  }

  static String describe(MigratedSchema schema) {
    List<String> parts = new ArrayList<>();
    for (SqlTable table : schema.tables().all()) {
      String columns =
          table.columns().stream().map(ReplayTest::describe).collect(Collectors.joining(", "));
      parts.add(table.name() + (table.doubt() == null ? "" : "?") + "(" + columns + ")");
    }
    schema
        .sequences()
        .all()
        .forEach(sequence -> parts.add(sequence.name() + "/" + sequence.step()));
    if (schema.gap() != null) {
      parts.add("...");
    }
    return String.join(" ", parts);
  }

  private static String describe(SqlColumn column) {
    if (column.doubt() != null) {
      return column.name() + "?";
    }
    return column.name()
        + " "
        + column.type().name()
        + (column.isNotNull() ? "!" : "")
        + (column.defaultSql() == null ? "" : "=")
        + (column.generation() == SqlColumn.Generation.NONE ? "" : "+");
  }
}
