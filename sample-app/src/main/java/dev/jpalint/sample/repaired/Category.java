package dev.jpalint.sample.repaired;

/** The shelf that an item stands on. */
public enum Category {
  BOOK,
  MUSIC,
  FILM
}
