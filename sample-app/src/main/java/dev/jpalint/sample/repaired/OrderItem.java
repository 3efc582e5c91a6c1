package dev.jpalint.sample.repaired;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.math.BigDecimal;

/** One line of an order. Hibernate has a constructor to call. */
@Entity
@Table(name = "order_items")
public class OrderItem extends BaseEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Order order;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Item item;

  @Column(precision = 12, scale = 2)
  private BigDecimal unitPrice;

  private int quantity;

  protected OrderItem() {}

  OrderItem(Order order, Item item, int quantity) {
    this.order = order;
    this.item = item;
    this.unitPrice = item.getPrice();
    this.quantity = quantity;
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
