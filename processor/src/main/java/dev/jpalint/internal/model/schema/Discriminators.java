package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Trait;
import org.jspecify.annotations.Nullable;

/** The discriminator columns and values that tell which class a row belongs to. */
public final class Discriminators {
  private Discriminators() {}

  /**
   * Whether the root's table has a discriminator column, judging by the subclasses in the model.
   */
  public static boolean hasColumn(Entity root) {
    if (root.inheritance() == Inheritance.TABLE_PER_CLASS
        || root.has(Hibernate.DISCRIMINATOR_FORMULA)) {
      return false;
    }
    boolean byDefault =
        root.inheritance() == Inheritance.SINGLE_TABLE
            || root.model().platform().anyHas(Trait.ADDS_DISCRIMINATOR_TO_JOINED);
    return root.has(Jpa.DISCRIMINATOR_COLUMN) || (byDefault && !root.subclasses().isEmpty());
  }

  /** The name of the root's {@code DiscriminatorType}. */
  public static String type(Entity root) {
    Annotation declared = root.annotations().get(Hibernate.DISCRIMINATOR_FORMULA);
    if (declared == null) {
      declared = root.annotations().get(Jpa.DISCRIMINATOR_COLUMN);
    }
    return declared == null ? "STRING" : declared.text("discriminatorType", "STRING");
  }

  /**
   * The declared or default discriminator value of an entity; null if it is unresolved or
   * provider-specific.
   */
  public static @Nullable String value(Entity entity) {
    if (entity.has(Jpa.DISCRIMINATOR_VALUE) || !entity.annotations().isResolved()) {
      return entity.annotations().text(Jpa.DISCRIMINATOR_VALUE, "value");
    }
    return type(entity.root()).equals("STRING") ? entity.name() : null;
  }
}
