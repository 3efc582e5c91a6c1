package shop;

import base.Document;
import jakarta.persistence.*;
import priorities.Priority;

@Entity
public class Invoice extends Document<Long> {
  Priority priority;
  Status status;

  public enum Status {
    OPEN,
    PAID
  }
}
