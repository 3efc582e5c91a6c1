package dev.jpalint.sample.repaired;

/** How far an order has come. */
public enum OrderStatus {
  PLACED,
  SENT,
  DELIVERED
}
