package dev.jpalint.internal.model;

/** How a hierarchy of entities is spread over tables. */
public enum Inheritance {
  SINGLE_TABLE,
  JOINED,
  TABLE_PER_CLASS
}
