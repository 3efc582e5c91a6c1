package dev.jpalint.internal.read.sql;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.migration.MigratedSchema;
import dev.jpalint.testing.Cases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a script holds, the replay ends, and fails only by calling the script damaged. */
class ReplayFuzzTest {
  private static final String START =
      "create table a (b int primary key, c text check (c in ('x')));\n";

  private static final List<String> HEADS =
      List.of(
          "",
          "create table",
          "create table d (",
          "alter table a",
          "alter table a add",
          "drop",
          "do $$",
          "create",
          "alter",
          "rename table",
          "begin",
          "call",
          "set",
          "select");

  private static final List<String> WORDS =
      List.of(
          """
          a b c d ( ) ( ) , , ; ; . :: [ ] = - 1 99999999999999999999 'x' ' " ` $$ $t$ ${p} ${ /* */ \
          /*! -- # \\ / create alter drop rename add table view sequence type domain index function \
          procedure trigger schema column constraint primary key unique foreign references check \
          default not null if exists to as enum like inherits partition of by on set modify change \
          generated identity increment owned value int varchar serial begin end case execute call do \
          delimiter go copy stdin insert into select in between and or search_path engine"""
              .split(" ", -1));

  @Provide
  Arbitrary<Database> databases() {
    return Arbitraries.of(Database.POSTGRESQL, Database.MARIADB, Database.H2, Database.UNKNOWN);
  }

  @Provide
  Arbitrary<String> wordSalad() {
    return Combinators.combine(
            Arbitraries.of(HEADS),
            Arbitraries.of(WORDS).list().ofMaxSize(12),
            Arbitraries.of(" ", " ", "\n", ""))
        .as((head, words, space) -> head + " " + String.join(space, words))
        .list()
        .ofMaxSize(3)
        .map(statements -> String.join(";\n", statements));
  }

  /** The scripts of the cases, with one stretch of text replaced by a word. */
  @Provide
  Arbitrary<String> mangledScripts() throws IOException {
    List<String> scripts = new ArrayList<>(List.of(START));
    Cases.all().stream()
        .flatMap(example -> example.files().entrySet().stream())
        .filter(file -> file.getKey().endsWith(".sql"))
        .forEach(file -> scripts.add(file.getValue()));
    return Combinators.combine(
            Arbitraries.of(scripts),
            Arbitraries.integers().between(0, 100_000),
            Arbitraries.integers().between(0, 30),
            Arbitraries.of(WORDS))
        .as(
            (script, place, length, word) -> {
              int start = place % (script.length() + 1);
              return script.substring(0, start)
                  + " "
                  + word
                  + " "
                  + script.substring(Math.min(script.length(), start + length));
            });
  }

  @Property(tries = 10_000, seed = "1")
  void survivesWordSalad(
      @ForAll("databases") Database database, @ForAll("wordSalad") String script) {
    assertSurvives(database, script);
  }

  @Property(tries = 5_000, seed = "2")
  void survivesMangledScripts(
      @ForAll("databases") Database database, @ForAll("mangledScripts") String script) {
    assertSurvives(database, script);
  }

  @Property(tries = 1_000, seed = "3")
  void survivesAnyText(@ForAll("databases") Database database, @ForAll String script) {
    assertSurvives(database, script);
  }

  /** The script that follows is read as if nothing had happened. */
  private static void assertSurvives(Database database, String script) {
    MigratedSchema schema = new MigratedSchema(database);
    Replay replay = new Replay(schema, List.of(schema.dialect().defaultSchema()));
    try {
      replay.run(Script.of("V1.sql", START + script));
    } catch (DamagedScriptException damage) {
      assertThat(damage.line()).isAtLeast(2);
      assertThat(schema.gap()).isNotNull();
    }
    replay.resetSearchPath();
    try {
      replay.run(Script.of("V2.sql", "create table later (id int)"));
    } catch (DamagedScriptException damage) {
      throw new AssertionError(damage);
    }
    assertThat(replay.table("later").doubt()).isNull();
  }
}
