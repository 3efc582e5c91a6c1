package dev.jpalint.sample;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceConfiguration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.flywaydb.core.Flyway;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;

/** One of the two models, running on Hibernate over an empty in-memory database. */
final class Shop implements AutoCloseable {
  /** Kept in a field, or the loggers are collected and forget their level. */
  private static final List<Logger> LOGS =
      List.of(Logger.getLogger("org.hibernate"), Logger.getLogger("org.flywaydb"));

  private final String url;
  private final EntityManagerFactory factory;

  /** The flawed shop, on a schema that Hibernate generates. */
  static Shop flawed() {
    return new Shop("flawed", newUrl(), "create");
  }

  /** The repaired shop, on the schema that its Flyway scripts make and Hibernate validates. */
  static Shop repaired() {
    String url = newUrl();
    Flyway.configure().dataSource(url, null, null).locations("db/repaired").load().migrate();
    return new Shop("repaired", url, "validate");
  }

  /** The database outlives Flyway's connection. */
  private static String newUrl() {
    LOGS.forEach(log -> log.setLevel(Level.SEVERE));
    return "jdbc:h2:mem:" + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1";
  }

  private Shop(String unit, String url, String schemaAction) {
    this.url = url;
    factory =
        Persistence.createEntityManagerFactory(
            unit,
            Map.of(
                PersistenceConfiguration.JDBC_URL,
                url,
                PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION,
                schemaAction,
                "hibernate.generate_statistics",
                true));
  }

  void save(Object... entities) {
    run(
        session -> {
          for (Object entity : entities) {
            session.persist(entity);
          }
        });
  }

  /** Runs the work in a transaction and a session of its own. */
  void run(Consumer<EntityManager> work) {
    factory.runInTransaction(work);
  }

  <T> T call(Function<EntityManager, T> work) {
    return factory.callInTransaction(work);
  }

  void execute(String sql) {
    run(session -> session.createNativeQuery(sql).executeUpdate());
  }

  long statementsFor(Consumer<EntityManager> work) {
    Statistics statistics = factory.unwrap(SessionFactory.class).getStatistics();
    statistics.clear();
    run(work);
    return statistics.getPrepareStatementCount();
  }

  /** Loads a row through another mapping of its table, as a later release of the shop would. */
  <T> T findAs(Class<T> entity, Object id) {
    try (EntityManagerFactory later =
        new PersistenceConfiguration("later")
            .managedClass(entity)
            .property(PersistenceConfiguration.JDBC_URL, url)
            .createEntityManagerFactory()) {
      return later.callInTransaction(session -> session.find(entity, id));
    }
  }

  @Override
  public void close() {
    factory.close();
  }
}
