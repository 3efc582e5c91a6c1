package dev.jpalint.sample.flawed;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One line of an order. One mistake: there is no constructor for Hibernate to call. */
@Entity
@Table(name = "order_items")
public class OrderItem {
  @Id @GeneratedValue private @Nullable Long id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Order order;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Item item;

  @Column(precision = 12, scale = 2)
  private BigDecimal unitPrice;

  private int quantity;

  OrderItem(Order order, Item item, int quantity) {
    this.order = order;
    this.item = item;
    this.unitPrice = item.getPrice();
    this.quantity = quantity;
  }

  public @Nullable Long getId() {
    return id;
  }

  public Order getOrder() {
    return order;
  }

  public Item getItem() {
    return item;
  }

  public BigDecimal total() {
    return unitPrice.multiply(BigDecimal.valueOf(quantity));
  }
}
