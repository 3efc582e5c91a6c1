package dev.jpalint.internal.model;

/** Whether a provider reads an attribute through its field or through its accessors. */
public enum Access {
  FIELD,
  PROPERTY
}
