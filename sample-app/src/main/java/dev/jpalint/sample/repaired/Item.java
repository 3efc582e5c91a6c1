package dev.jpalint.sample.repaired;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import java.math.BigDecimal;

/** Something for sale. The column of the stock refuses NULL. */
@Entity
@Table(name = "items")
public class Item extends BaseEntity {
  private String name;

  @Column(precision = 12, scale = 2)
  private BigDecimal price;

  @Column(name = "in_stock", nullable = false)
  private int stock;

  @Enumerated(EnumType.STRING)
  private Category category;

  protected Item() {}

  public Item(String name, Category category, BigDecimal price, int stock) {
    this.name = name;
    this.category = category;
    this.price = price;
    this.stock = stock;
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
