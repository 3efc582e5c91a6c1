package dev.jpalint.sample.flawed;

/** How far an order has come. */
public enum OrderStatus {
  PLACED,
  SENT,
  DELIVERED
}
