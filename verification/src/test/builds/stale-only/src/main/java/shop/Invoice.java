package shop;

import jakarta.persistence.*;
import priorities.Priority;

@Entity
public class Invoice {
  @Id @GeneratedValue Long id;
  Priority priority;
  Status status;

  public enum Status {
    OPEN,
    PAID
  }
}
