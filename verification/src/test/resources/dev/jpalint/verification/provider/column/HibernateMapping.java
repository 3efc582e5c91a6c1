package shop;

import dev.jpalint.verification.provider.column.Mapping;
import jakarta.persistence.EntityManager;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import javax.sql.DataSource;
import org.hibernate.MappingException;
import org.hibernate.SessionFactory;
import org.hibernate.boot.Metadata;
import org.hibernate.boot.MetadataSources;
import org.hibernate.boot.registry.StandardServiceRegistry;
import org.hibernate.boot.registry.StandardServiceRegistryBuilder;
import org.hibernate.tool.schema.spi.SchemaManagementException;
import org.hibernate.tool.schema.spi.SchemaManagementToolCoordinator;

/** Uses only what every tested release of Hibernate has. */
public class HibernateMapping implements Mapping {
  /** The mappings take turns on one table. */
  private static final AtomicLong IDS = new AtomicLong();

  private Class<?> entity;
  private StandardServiceRegistry registry;
  private Metadata metadata;
  private SessionFactory factory;

  @Override
  public boolean start(Class<?> entity, DataSource source) {
    this.entity = entity;
    registry =
        new StandardServiceRegistryBuilder()
            .applySetting("hibernate.connection.datasource", source)
            .applySetting("jakarta.persistence.validation.mode", "none")
            .applySetting("hibernate.tooling.schema.apply_validation_constraints", "DISABLED")
            .build();
    try {
      metadata = new MetadataSources(registry).addAnnotatedClass(entity).buildMetadata();
      factory = metadata.buildSessionFactory();
      return true;
    } catch (MappingException | NullPointerException e) {
      // Some releases throw the latter where the dialect lacks the JDBC type.
      return false;
    }
  }

  @Override
  public boolean validates() {
    Map<String, Object> settings = new HashMap<>(Map.of("hibernate.hbm2ddl.auto", "validate"));
    try {
      SchemaManagementToolCoordinator.process(metadata, registry, settings, action -> {});
      return true;
    } catch (SchemaManagementException e) {
      if (e.getMessage().contains("wrong column type")) {
        return false;
      }
      throw e;
    } catch (MappingException e) {
      // Where the dialect has no name for the expected type, validation ends in this exception.
      if (e.getMessage().contains("Unable to determine SQL type name")) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public boolean storesAny(List<?> values) throws ReflectiveOperationException {
    for (Object value : values) {
      if (stores(value)) {
        return true;
      }
    }
    return false;
  }

  private boolean stores(Object value) throws ReflectiveOperationException {
    Long id = IDS.incrementAndGet();
    Object row = entity.getConstructor().newInstance();
    entity.getField("id").set(row, id);
    entity.getField("val").set(row, value);
    EntityManager manager = factory.createEntityManager();
    try {
      manager.getTransaction().begin();
      manager.persist(row);
      manager.flush();
      manager.clear();
      return manager.find(entity, id) != null;
    } catch (RuntimeException e) {
      return false;
    } finally {
      manager.getTransaction().rollback();
      manager.close();
    }
  }

  @Override
  public void close() {
    if (factory != null) {
      factory.close();
    }
    StandardServiceRegistryBuilder.destroy(registry);
  }
}
