package dev.jpalint.internal.rule.column;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.testing.Example;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnknownColumnTest {
  @Test
  void countsTheColumnsOfEntitiesThatAnIncrementalCompileLeavesOut(@TempDir Path folder) {
    Example example =
        Example.parse(
            """
            -- shop/Pet.java --
            @Entity @Table(indexes = @Index(columnList = "fur, keeper, furr")) class Pet {
              @Id @GeneratedValue Long id;
            }
            -- shop/Cat.java --
            @Entity class Cat extends Pet { String fur; }
            -- shop/Keeper.java --
            @Entity class Keeper {
              @Id @GeneratedValue Long id;
              @OneToMany @JoinColumn(name = "keeper") Set<Pet> pets;
            }
            """);
    Workspace workspace = new Workspace(folder, example);

    String whole = workspace.compile().assertCompiled().text("UnknownColumn");
    String alone = workspace.compileOnly("shop/Pet.java").assertCompiled().text("UnknownColumn");

    assertThat(whole).contains("an index on \"furr\"");
    assertThat(alone).isEqualTo(whole);
  }
}
