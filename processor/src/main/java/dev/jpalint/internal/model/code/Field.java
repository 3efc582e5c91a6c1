package dev.jpalint.internal.model.code;

import org.jspecify.annotations.Nullable;

/** A field, also the one behind a record component. */
public final class Field extends Member {
  private final @Nullable Object constant;

  public Field(Header header, @Nullable Object constant) {
    super(header);
    this.constant = constant;
  }

  /** The compile-time constant that the compiler puts in place of every read, if there is one. */
  public @Nullable Object constant() {
    return constant;
  }

  /**
   * Whether the declaration gives the field a value; false also where there is no source to tell.
   */
  public boolean isInitialized() {
    return constant != null || owner().initializes(this);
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
