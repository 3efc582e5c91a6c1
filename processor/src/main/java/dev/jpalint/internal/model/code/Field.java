package dev.jpalint.internal.model.code;

import org.jspecify.annotations.Nullable;

/** A field, including the field behind a record component. */
public final class Field extends Member {
  /** The initial value that a field's declaration gives it. */
  public enum Initializer {
    /** The source is not available. */
    UNKNOWN,
    NONE,
    /** An explicit null, zero or false, which the field would hold anyway. */
    DEFAULT_VALUE,
    VALUE
  }

  private final @Nullable Object constant;

  public Field(Header header, @Nullable Object constant) {
    super(header);
    this.constant = constant;
  }

  /** The compile-time constant that the compiler puts in place of every read, if there is one. */
  public @Nullable Object constant() {
    return constant;
  }

  /** Whether the declaration gives the field a value; false if the source is not available. */
  public boolean isInitialized() {
    Initializer initializer = initializer();
    return initializer == Initializer.VALUE || initializer == Initializer.DEFAULT_VALUE;
  }

  public Initializer initializer() {
    return constant == null ? owner().initializerOf(this) : Initializer.VALUE;
  }

  @Override
  public String propertyName() {
    return name();
  }

  @Override
  public String display() {
    return owner().name() + "." + name();
  }
}
