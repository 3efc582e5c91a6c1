package shop;

import javax.persistence.*;

@Entity
public class Invoice {
  @Id @GeneratedValue Long id;
  Status status;

  public enum Status {
    OPEN,
    PAID
  }
}
