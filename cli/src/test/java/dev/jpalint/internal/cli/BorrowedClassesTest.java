package dev.jpalint.internal.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.cli.Shell.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects whose build files name a library that only borrows JPA's annotations. */
class BorrowedClassesTest {
  private static final String JDBC = "io.micronaut.data:micronaut-data-jdbc";
  private static final String HIBERNATE = "org.hibernate.orm:hibernate-core:6.6.0";
  private static final String FINDING = "FinalEntity at Book.java:1";

  private Shell shell;

  @BeforeEach
  void layOutProject(@TempDir Path folder) throws IOException {
    shell =
        Shell.in(folder)
            .with(
                """
        -- settings.gradle --
        -- books/src/main/java/shop/Book.java --
        @Entity final class Book { @Id @GeneratedValue Long id; }
        -- app/src/main/java/shop/App.java --
        class App {}
        """);
    build("books");
    build("app");
  }

  @ParameterizedTest
  @CsvSource({
    "com.j256.ormlite:ormlite-android:6.1, ORMLite",
    "io.ebean:ebean-postgres:15.8.0, Ebean",
    "io.requery:requery:1.6.0, Requery",
    JDBC + ", Micronaut Data JDBC",
    "io.micronaut.data:micronaut-data-r2dbc, Micronaut Data R2DBC"
  })
  void checksThemOnlyOnRequestThoughAnotherModuleHasAProvider(String artifact, String library)
      throws IOException {
    build("books", artifact);
    build("app", HIBERNATE);
    Output output = shell.run(".").assertStatus(0);
    assertThat(output.out())
        .isEqualTo(
            "No entity was found for a JPA provider in the given paths.\n"
                + "Not checked: 1 class that borrows JPA's annotations for "
                + library
                + ". To check such classes all the same, name a provider, as in --set provider=hibernate6.6.\n");
    assertThat(output.err()).isEmpty();
    assertThat(shell.run("--set provider=hibernate6.6 .").findings()).containsExactly(FINDING);
  }

  @ParameterizedTest
  @ValueSource(strings = {HIBERNATE, "io.micronaut.data:micronaut-data-hibernate-jpa"})
  void checksAModuleThatAlsoHasAProvider(String artifact) throws IOException {
    build("books", JDBC, artifact);
    assertThat(shell.run(".").findings()).containsExactly(FINDING);
  }

  @Test
  void asksTheModulesThatUseTheClasses() throws IOException {
    build("app", ":books", JDBC);
    assertThat(shell.run(".").assertStatus(0).out()).contains("Not checked: 1 class");

    build("books", JDBC);
    build("app", ":books", HIBERNATE);
    assertThat(shell.run(".").findings()).containsExactly(FINDING);
  }

  @Test
  void readsTheLibrarysAnnotationsThroughTheImports() throws IOException {
    build("books", HIBERNATE);
    shell.with(
        """
        -- books/src/main/java/shop/Draft.java --
        package shop;
        import com.j256.ormlite.table.*;
        @jakarta.persistence.Entity @DatabaseTable final class Draft {}
        """);
    Output output = shell.run(".");
    assertThat(output.findings()).containsExactly(FINDING);
    assertThat(output.out()).contains("Not checked: 1 class");
  }

  private void build(String module, String... dependencies) throws IOException {
    shell.with(
        "-- "
            + module
            + "/build.gradle --\n"
            + Stream.of(dependencies)
                .map(
                    name ->
                        (name.startsWith(":")
                                ? "implementation project('%s')"
                                : "implementation '%s'")
                            .formatted(name))
                .collect(Collectors.joining("\n", "dependencies {\n", "\n}")));
  }
}
