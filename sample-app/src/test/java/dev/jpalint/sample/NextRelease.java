package dev.jpalint.sample;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

/** Both mappings of an order, after someone has put PACKED where it belongs in the enum. */
@SuppressWarnings("jpalint") // The reorder is the mistake under test.
final class NextRelease {
  enum Status {
    PLACED,
    PACKED,
    SENT,
    DELIVERED
  }

  @Entity
  @Table(name = "orders")
  static class OrderByPosition {
    @Id Long id;

    Status status;
  }

  @Entity
  @Table(name = "orders")
  static class OrderByName {
    @Id Long id;

    @Enumerated(EnumType.STRING)
    Status status;
  }

  private NextRelease() {}
}
