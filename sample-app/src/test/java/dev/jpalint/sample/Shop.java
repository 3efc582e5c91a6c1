package dev.jpalint.sample;

import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceConfiguration;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.SessionFactory;
import org.hibernate.stat.Statistics;

/** One of the two models, running on Hibernate over an empty in-memory database. */
final class Shop implements AutoCloseable {
  /** Kept in a field, or the logger is collected and forgets its level. */
  private static final Logger HIBERNATE_LOG = Logger.getLogger("org.hibernate");

  private final String url = "jdbc:h2:mem:" + UUID.randomUUID();
  private final EntityManagerFactory factory;

  Shop(String unit) {
    HIBERNATE_LOG.setLevel(Level.SEVERE);
    factory =
        Persistence.createEntityManagerFactory(
            unit,
            Map.of(
                PersistenceConfiguration.JDBC_URL,
                url,
                PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION,
                "create",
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
