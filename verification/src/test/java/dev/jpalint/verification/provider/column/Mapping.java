package dev.jpalint.verification.provider.column;

import java.util.List;
import javax.sql.DataSource;

/**
 * A started Hibernate with one entity, which maps one attribute to the column {@code sample.val}.
 * The resource {@code HibernateMapping.java} implements it, and is compiled against each release.
 */
public interface Mapping extends AutoCloseable {
  /** Starts Hibernate with no schema action. Gives false if it refuses the entity. */
  boolean start(Class<?> entity, DataSource source);

  boolean validates();

  /** Whether any of the values can be saved and then loaded with no exception. */
  boolean storesAny(List<?> values) throws ReflectiveOperationException;

  @Override
  void close();
}
