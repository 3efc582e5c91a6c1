package dev.jpalint.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiblingMigrationsTest {
  private static final String SETTINGS =
      """
      -- app/src/main/resources/application.properties --
      spring.datasource.url=jdbc:postgresql://localhost/shop
      spring.flyway.locations=classpath:sql
      """;

  private Shell shell;

  @BeforeEach
  void layOutProject(@TempDir Path folder) throws IOException {
    shell =
        Shell.inProject(
            folder,
            """
            -- model/jpalint.properties --
            off=all
            warn=MissingColumn
            -- model/pom.xml --
            <project><artifactId>model</artifactId></project>
            -- model/src/main/java/shop/Item.java --
            @Entity class Item {
              @Id Long id;
              String title;
            }
            -- scripts/pom.xml --
            <project><artifactId>scripts</artifactId></project>
            -- scripts/src/main/resources/sql/V1__item.sql --
            create table item (id bigint primary key);
            -- app/pom.xml --
            <project><artifactId>app</artifactId><dependencies>
              <dependency><artifactId>model</artifactId></dependency>
              <dependency><artifactId>scripts</artifactId></dependency>
            </dependencies></project>
            -- another/pom.xml --
            <project><artifactId>another</artifactId></project>
            -- another/src/main/resources/application.properties --
            spring.datasource.url=jdbc:postgresql://localhost/another
            -- another/src/main/resources/db/migration/V1__item.sql --
            create table item (id bigint primary key, title text, needed int not null);
            """
                + SETTINGS);
  }

  @Test
  void takesSettingsAndScriptsFromTheModulesThatTheApplicationSees() {
    Shell.Output output = shell.run("model").assertStatus(1);
    assertThat(output.findings()).containsExactly("MissingColumn at Item.java:3");
    assertThat(output.out()).contains("V1__item.sql");
  }

  @Test
  void doesNotGuessNamesUnderAStrategyThatTheEntitiesDoNotSee() throws IOException {
    shell.with(SETTINGS + "spring.jpa.hibernate.naming.physical-strategy=shop.Prefixes");
    Shell.Output output = shell.run("model").assertStatus(0);
    assertThat(output.out() + output.err()).contains("naming.physical-strategy");
  }

  @Test
  void seesAJavaMigrationOfTheApplication() throws IOException {
    shell.with(
        """
        -- app/src/main/java/app/V2__Title.java --
        package app;
        import org.flywaydb.core.api.migration.BaseJavaMigration;
        class V2__Title extends BaseJavaMigration {}
        """);
    Shell.Output output = shell.run("model").assertStatus(0);
    assertThat(output.out() + output.err()).contains("V2__Title");
  }

  @Test
  void optionNamesOtherScripts() throws IOException {
    shell.with(
        "-- model/jpalint.properties --\noff=all\nwarn=UnmappedRequiredColumn\nmigrations=../another/src/main/resources/db/migration");
    assertThat(shell.run("model").assertStatus(1).findings())
        .containsExactly("UnmappedRequiredColumn at Item.java:1");
  }
}
