package dev.jpalint.sample.flawed;

/** The shelf that an item stands on. */
public enum Category {
  BOOK,
  MUSIC,
  FILM
}
