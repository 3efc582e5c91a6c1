package shop;

import jakarta.persistence.*;
import lombok.*;

@Entity
@Getter
@Builder
public class Coupon {
  @Id @GeneratedValue Long id;
  String title;
}
