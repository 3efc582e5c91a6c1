package dev.jpalint.internal.read.migration;

import static com.google.common.truth.Truth.assertThat;

import dev.jpalint.internal.config.Config;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.migration.History;
import dev.jpalint.internal.model.migration.SqlColumn;
import dev.jpalint.internal.model.migration.SqlTable;
import dev.jpalint.internal.read.ModelReader;
import dev.jpalint.testing.Example;
import dev.jpalint.testing.LastRound;
import dev.jpalint.testing.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The migrations that a compile of a small project finds, and the notices that it gives. */
record Replayed(Model model, List<Finding> notices) {
  static final String POSTGRESQL = "spring.datasource.url=jdbc:postgresql://localhost/shop\n";
  static final String MARIADB = "spring.datasource.url=jdbc:mariadb://localhost/shop\n";

  /** A module with one entity, these lines as its settings, and the files that follow them. */
  static Workspace project(Path folder, String settingsAndFiles) {
    return new Workspace(
        folder,
        Example.parse(
            "-- shop/Item.java --\n@Entity class Item { @Id Long id; }\n-- res/application.properties --\n"
                + settingsAndFiles));
  }

  static Replayed of(Path folder, String settingsAndFiles) {
    return of(project(folder, settingsAndFiles), Map.of());
  }

  static Replayed of(Workspace project, Map<String, String> options) {
    return of(project, options, Workspace::compile);
  }

  static Replayed of(Workspace project, Map<String, String> options, Consumer<Workspace> compile) {
    List<Replayed> results = new ArrayList<>();
    compile.accept(
        project.using(
            () ->
                new LastRound(
                    compilation -> {
                      List<Finding> notices = new ArrayList<>();
                      Config config = Config.load(options, project.root());
                      results.add(
                          new Replayed(
                              ModelReader.read(compilation, config, null, notices), notices));
                    })));
    return results.get(0);
  }

  List<History> histories() {
    return model.project().migrations().histories();
  }

  History history() {
    assertThat(histories()).hasSize(1);
    return histories().get(0);
  }

  /** The sentences on scripts that were left out, where no others were replayed. */
  String unread() {
    assertThat(histories()).isEmpty();
    return String.join("\n", model.project().migrations().unread());
  }

  SqlTable table(String name) {
    return history().schema().tables().named(name).get(0);
  }

  List<String> tables() {
    return tablesOf(history());
  }

  /** Each table as {@code name(column, column)}, with a question mark on what is in doubt. */
  static List<String> tablesOf(History history) {
    return history.schema().tables().all().stream()
        .map(
            table ->
                table.name()
                    + (table.doubt() == null ? "" : "?")
                    + table.columns().stream()
                        .map(column -> column.name() + (column.doubt() == null ? "" : "?"))
                        .collect(Collectors.joining(", ", "(", ")")))
        .toList();
  }

  /** Each column of a table with its type and what else is set. */
  List<String> columns(String table) {
    return table(table).columns().stream().map(Replayed::describe).toList();
  }

  private static String describe(SqlColumn column) {
    return column.name()
        + " "
        + column.type().name()
        + (column.isNotNull() ? " not null" : "")
        + (column.defaultSql() == null ? "" : " default " + column.defaultSql())
        + (column.generation() == SqlColumn.Generation.IDENTITY ? " identity" : "");
  }
}
