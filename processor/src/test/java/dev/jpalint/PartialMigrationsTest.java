package dev.jpalint;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.CompileResult;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.Toolchain;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A compile of one entity is held against migrations that serve the whole module. */
class PartialMigrationsTest {
  private static final Example PROJECT =
      Example.parse(
          """
          preset: recommended
          -- shop/Line.java --
          @Entity public class Line { @Id Long id; }
          -- shop/Bill.java --
          @Entity public class Bill {
            @Id Long id;
            @OneToMany @JoinColumn(name = "bill_id", nullable = false) Set<Line> lines;
          }
          -- shop/Note.java --
          @Entity public class Note { @Id Long id; }
          -- shop/Notes.java --
          @Entity public class Notes { @Id Long id; }
          -- shop/Tag.java --
          @Entity public class Tag { @Id @GeneratedValue Long id; }
          -- res/application.properties --
          spring.datasource.url=jdbc:postgresql://localhost/shop
          -- res/db/migration/V1__shop.sql --
          create table bill (id bigint primary key);
          create table line (id bigint primary key, bill_id bigint not null);
          create table notes (id bigint primary key);
          create table tag (id bigint primary key);
          """);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void anEntityOutOfViewMayFillARequiredColumn(Toolchain toolchain) {
    assertThat(compileOnly("Line", toolchain).rules()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void theTableOfAnEntityOutOfViewIsNotSuggested(Toolchain toolchain) {
    assertThat(compileOnly("Note", toolchain).text("MissingTable"))
        .contains("sql: CREATE TABLE note (");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVAC", "ECJ"})
  void aNewSequenceStillStartsAboveTheIds(Toolchain toolchain) {
    assertThat(compileOnly("Tag", toolchain).text("MissingSequence"))
        .contains("setval('tag_seq', max(id)) FROM tag;");
  }

  private CompileResult compileOnly(String entity, Toolchain toolchain) {
    Workspace workspace = new Workspace(folder, PROJECT).using(toolchain);
    assertThat(workspace.compile().assertCompiled().rules())
        .containsAtLeast("MissingTable", "MissingSequence");
    return workspace.compileOnly("shop/" + entity + ".java").assertCompiled();
  }
}
