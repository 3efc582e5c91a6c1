package dev.jpalint.sample.flawed;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Something for sale. One mistake: the stock is a primitive in a column that takes NULL. */
@Entity
@Table(name = "items")
public class Item {
  @Id @GeneratedValue private @Nullable Long id;

  private String name;

  @Column(precision = 12, scale = 2)
  private BigDecimal price;

  @Column(name = "in_stock")
  private int stock;

  // The warehouse reads these numbers, so they stay. jpalint-enums.lock guards their order.
  @SuppressWarnings("jpalint:OrdinalEnum")
  private Category category;

  protected Item() {}

  public Item(String name, Category category, BigDecimal price, int stock) {
    this.name = name;
    this.category = category;
    this.price = price;
    this.stock = stock;
  }

  public @Nullable Long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public Category getCategory() {
    return category;
  }

  public BigDecimal getPrice() {
    return price;
  }

  public int getStock() {
    return stock;
  }

  void take(int quantity) {
    if (quantity < 1 || quantity > stock) {
      throw new IllegalArgumentException("Cannot take " + quantity + " of " + stock + " in stock");
    }
    stock -= quantity;
  }
}
