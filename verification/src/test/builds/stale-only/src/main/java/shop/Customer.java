package shop;

import jakarta.persistence.*;

@Entity
public class Customer {
  @Id String email;
}
