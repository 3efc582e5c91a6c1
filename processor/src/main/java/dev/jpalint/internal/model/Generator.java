package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Annotations;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The declaration of an id generator.
 *
 * @param site the class or member that carries the annotation; null for a generator on a package or
 *     at the top level of a mapping file
 */
public record Generator(Annotation annotation, @Nullable Declaration site) {
  /** The {@code allocationSize} of a sequence or table generator that does not set it. */
  public static final int DEFAULT_ALLOCATION_SIZE = 50;

  private static final AnnotationName UUID_GENERATOR =
      Library.ECLIPSELINK.annotation("UuidGenerator");

  private static final List<AnnotationName> KINDS =
      List.of(
          Jpa.SEQUENCE_GENERATOR, Jpa.TABLE_GENERATOR, Hibernate.GENERIC_GENERATOR, UUID_GENERATOR);

  /** Adds to {@code found} each of the annotations that declares a generator. */
  static void collect(Annotations annotations, @Nullable Declaration site, List<Generator> found) {
    for (Annotation annotation : annotations) {
      if (annotation.isAnyOf(KINDS)) {
        found.add(new Generator(annotation, site));
      }
    }
  }

  /** The name, which Jakarta Persistence 3.2 made optional. */
  public @Nullable String name() {
    return annotation.text("name");
  }

  /** Whether this is a {@code @SequenceGenerator} or a {@code @TableGenerator}. */
  public boolean isStandard() {
    return annotation.type().library() == Library.JPA;
  }

  /** How many ids the provider reserves at a time. */
  public int allocationSize() {
    return annotation.number("allocationSize", DEFAULT_ALLOCATION_SIZE);
  }

  /** The first value of the sequence, or of the table's counter. */
  public int initialValue() {
    return annotation.number("initialValue", strategy() == Strategy.SEQUENCE ? 1 : 0);
  }

  public Strategy strategy() {
    if (annotation.is(Jpa.SEQUENCE_GENERATOR)) {
      return Strategy.SEQUENCE;
    } else if (annotation.is(Jpa.TABLE_GENERATOR)) {
      return Strategy.TABLE;
    }
    String strategy = annotation.text("strategy", "");
    return strategy.equals("assigned") || strategy.equals("foreign")
        ? Strategy.ASSIGNED
        : Strategy.CUSTOM;
  }
}
