package dev.jpalint.internal.model.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The annotations of one declaration, in order. Containers of repeated annotations, such as
 * {@code @JoinColumns}, are unwrapped.
 */
public final class Annotations implements Iterable<Annotation> {
  public static final Annotations NONE = new Annotations(List.of());

  /** An array, because the loops below run for many of the questions that a rule asks. */
  private final Annotation[] all;

  /** Which of JPA's annotations are present. Most questions are about these, and need no search. */
  private final Set<Jpa> standard = EnumSet.noneOf(Jpa.class);

  private final boolean allJpa;

  public Annotations(List<Annotation> annotations) {
    this.all = annotations.toArray(new Annotation[0]);
    boolean onlyJpa = true;
    for (Annotation annotation : all) {
      AnnotationType type = annotation.type();
      Jpa constant = type.standard();
      if (constant != null) {
        standard.add(constant);
      }
      onlyJpa &= type.library() == Library.JPA;
    }
    this.allJpa = onlyJpa;
  }

  public boolean isEmpty() {
    return all.length == 0;
  }

  public boolean has(AnnotationName annotationName) {
    if (annotationName instanceof Jpa) {
      return standard.contains(annotationName);
    }
    return (!allJpa || annotationName.library() == Library.JPA) && get(annotationName) != null;
  }

  /** Whether all the annotations are JPA's own, so that no other library changes their meaning. */
  public boolean areAllJpa() {
    return allJpa;
  }

  public boolean hasAny(Library library) {
    if (allJpa) {
      return library == Library.JPA && all.length > 0;
    }
    for (Annotation annotation : all) {
      if (annotation.type().library() == library) {
        return true;
      }
    }
    return false;
  }

  public boolean hasAny(List<AnnotationName> annotationNames) {
    for (Annotation annotation : all) {
      if (annotation.isAnyOf(annotationNames)) {
        return true;
      }
    }
    return false;
  }

  /** Whether every JPA annotation that is present is one of the given annotations. */
  public boolean hasNoJpaExcept(List<AnnotationName> annotationNames) {
    for (Annotation annotation : all) {
      if (annotation.type().library() == Library.JPA && !annotation.isAnyOf(annotationNames)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the type of any of the annotations has the given meta-annotation. */
  public boolean anyHasMetaAnnotation(AnnotationName annotationName) {
    for (Annotation annotation : all) {
      if (annotation.hasMetaAnnotation(annotationName)) {
        return true;
      }
    }
    return false;
  }

  public @Nullable Annotation get(AnnotationName annotationName) {
    for (Annotation annotation : all) {
      if (annotation.is(annotationName)) {
        return annotation;
      }
    }
    return null;
  }

  public List<Annotation> all(AnnotationName annotationName) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : all) {
      if (annotation.is(annotationName)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** The text of an element of the named annotation; null if either is absent. */
  public @Nullable String text(AnnotationName annotationName, String element) {
    Annotation annotation = get(annotationName);
    return annotation == null ? null : annotation.text(element);
  }

  /** The class literal in an element of the named annotation; null if either is absent. */
  public @Nullable JavaType classValue(AnnotationName annotationName, String element) {
    Annotation annotation = get(annotationName);
    return annotation == null ? null : annotation.classValue(element);
  }

  /** Whether any of the annotations comes from a mapping file. */
  public boolean isFromXml() {
    for (Annotation annotation : all) {
      if (annotation.isFromXml()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether every value of every mapping annotation is known. {@code @EntityListeners} is exempt,
   * because it does not affect the mapping.
   */
  public boolean isResolved() {
    for (Annotation annotation : all) {
      if (!annotation.isResolved()
          && annotation.type().library().isMapping()
          && !annotation.is(Jpa.ENTITY_LISTENERS)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Iterator<Annotation> iterator() {
    return Arrays.asList(all).iterator();
  }
}
