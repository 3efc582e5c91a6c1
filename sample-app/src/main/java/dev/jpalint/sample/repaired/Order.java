package dev.jpalint.sample.repaired;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What a member has bought. The status is stored by name. */
@Entity
@Table(name = "orders")
public class Order extends BaseEntity {
  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Member member;

  @OneToMany(mappedBy = "order", cascade = CascadeType.ALL, orphanRemoval = true)
  private List<OrderItem> items = new ArrayList<>();

  @Enumerated(EnumType.STRING)
  private OrderStatus status;

  protected Order() {}

  public Order(Member member) {
    this.member = member;
    this.status = OrderStatus.PLACED;
  }

  public Member getMember() {
    return member;
  }

  public List<OrderItem> getItems() {
    return Collections.unmodifiableList(items);
  }

  public OrderStatus getStatus() {
    return status;
  }

  public void add(Item item, int quantity) {
    item.take(quantity);
    items.add(new OrderItem(this, item, quantity));
  }

  public void send() {
    status = OrderStatus.SENT;
  }

  public BigDecimal total() {
    return items.stream().map(OrderItem::total).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
