package dev.jpalint.sample.flawed;

import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a member has bought. One mistake: the status is stored by position. */
@Entity
@Table(name = "orders")
public class Order {
  @Id @GeneratedValue private @Nullable Long id;

  @ManyToOne(fetch = FetchType.LAZY, optional = false)
  private Member member;

  @OneToMany(mappedBy = "order", cascade = CascadeType.ALL, orphanRemoval = true)
  private List<OrderItem> items = new ArrayList<>();

  private OrderStatus status;

  protected Order() {}

  public Order(Member member) {
    this.member = member;
    this.status = OrderStatus.PLACED;
  }

  public @Nullable Long getId() {
    return id;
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
