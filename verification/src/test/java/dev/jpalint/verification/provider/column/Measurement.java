package dev.jpalint.verification.provider.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.jpalint.internal.provider.AttributeType;
import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Database;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.Trial;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLClassLoader;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** Tries each attribute type on each column type, with one release on one server. */
final class Measurement {
  /** The column types that validation accepts, and those that store some value. */
  record Result(List<String> validates, List<String> works) {}

  private record Subject(Sample sample, Mapping mapping, Result result) {}

  private final Database database;
  private final List<Subject> subjects = new ArrayList<>();
  private String currentTable = "";

  private Measurement(Database database) {
    this.database = database;
  }

  /** The result for each attribute type that the release can map on the server. */
  static Map<AttributeType, Result> of(Release release, Server server) throws Exception {
    List<Sample> samples =
        Stream.of(AttributeType.values())
            .map(Sample::of)
            .filter(sample -> sample.existsIn(release.provider().version()))
            .toList();
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (Trial trial = new Trial(example(samples));
        URLClassLoader loader = trial.load(release);
        Database database = server.newDatabase();
        SingleConnectionDataSource source = connect(database)) {
      Thread.currentThread().setContextClassLoader(loader);
      return new Measurement(database).run(samples, loader, source);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static Example example(List<Sample> samples) throws IOException {
    try (InputStream mapping = Measurement.class.getResourceAsStream("HibernateMapping.java")) {
      return Example.parse(
          samples.stream().map(Sample::entitySource).collect(joining())
              + "-- shop/HibernateMapping.java --\n"
              + new String(mapping.readAllBytes(), UTF_8));
    }
  }

  private static SingleConnectionDataSource connect(Database database) throws SQLException {
    // A statement that PostgreSQL has prepared would outlive the table that it was prepared for.
    String settings = database.server() == Server.POSTGRESQL ? "&prepareThreshold=0" : "";
    return new SingleConnectionDataSource(
        DriverManager.getConnection(database.url() + settings), true);
  }

  private Map<AttributeType, Result> run(
      List<Sample> samples, ClassLoader loader, DataSource source)
      throws ReflectiveOperationException, SQLException {
    try {
      for (Sample sample : samples) {
        Mapping mapping =
            loader
                .loadClass("shop.HibernateMapping")
                .asSubclass(Mapping.class)
                .getConstructor()
                .newInstance();
        if (mapping.start(loader.loadClass("shop." + sample.entityName()), source)) {
          subjects.add(
              new Subject(sample, mapping, new Result(new ArrayList<>(), new ArrayList<>())));
        } else {
          mapping.close();
        }
      }
      for (ColumnType column : ColumnType.of(database.server())) {
        for (String spelling : column.spellings()) {
          for (Subject subject : subjects) {
            createTable(column, spelling, subject.sample());
            measure(subject, column.name());
          }
        }
      }
      Map<AttributeType, Result> results = new EnumMap<>(AttributeType.class);
      subjects.forEach(subject -> results.put(subject.sample().type(), subject.result()));
      return results;
    } finally {
      subjects.forEach(subject -> subject.mapping().close());
    }
  }

  /** One size that passes is enough, so further sizes are tried only after a failure. */
  private static void measure(Subject subject, String column) throws ReflectiveOperationException {
    Result result = subject.result();
    if (!result.validates().contains(column) && subject.mapping().validates()) {
      result.validates().add(column);
    }
    if (!result.works().contains(column)
        && subject.mapping().storesAny(subject.sample().values())) {
      result.works().add(column);
    }
  }

  private void createTable(ColumnType column, String spelling, Sample sample) throws SQLException {
    String labels = sample.labels().collect(joining("', '", "'", "'"));
    String sql =
        "create table sample (id bigint primary key, val " + spelling.replace("%s", labels) + ")";
    if (column.hasLabels() && database.server() == Server.POSTGRESQL) {
      sql = "drop type if exists grade; create type grade as enum (" + labels + "); " + sql;
    }
    if (!sql.equals(currentTable)) {
      database.execute("drop table if exists sample; " + sql);
      currentTable = sql;
    }
  }
}
