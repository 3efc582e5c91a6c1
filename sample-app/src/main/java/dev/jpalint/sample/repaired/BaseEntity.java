package dev.jpalint.sample.repaired;

import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import jakarta.persistence.Version;
import org.jspecify.annotations.Nullable;

/** An id with no meaning, which never has to change, and a version against lost updates. */
@MappedSuperclass
public abstract class BaseEntity {
  @Id @GeneratedValue private @Nullable Long id;

  @Version private long version;

  public @Nullable Long getId() {
    return id;
  }

  public long getVersion() {
    return version;
  }
}
