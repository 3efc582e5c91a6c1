package dev.jpalint.internal.model.code;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations of one declaration, in order. Repeated ones stand without their container. */
public final class Annotations implements Iterable<Annotation> {
  public static final Annotations NONE = new Annotations(List.of());

  private final List<Annotation> all;

  public Annotations(List<Annotation> annotations) {
    this.all = List.copyOf(annotations);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  public boolean has(AnnotationName annotationName) {
    return get(annotationName) != null;
  }

  /** Whether all are the specification's, so that none changes what those mean. */
  public boolean areStandard() {
    for (Annotation annotation : all) {
      if (annotation.type().library() != Library.JPA) {
        return false;
      }
    }
    return true;
  }

  public boolean hasAny(Library library) {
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

  /** Whether none of the specification's annotations is present but these. */
  public boolean mapsOnlyWith(List<AnnotationName> annotationNames) {
    for (Annotation annotation : all) {
      if (annotation.type().library() == Library.JPA && !annotation.isAnyOf(annotationNames)) {
        return false;
      }
    }
    return true;
  }

  /** Whether the type of one of the annotations carries the marker. */
  public boolean hasMarkedAs(AnnotationName annotationName) {

    for (Annotation annotation : all) {
      if (annotation.isMarkedAs(annotationName)) {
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

  /** The text of an element of the marked annotation, if both are written. */
  public @Nullable String text(AnnotationName annotationName, String element) {
    Annotation annotation = get(annotationName);
    return annotation == null ? null : annotation.text(element);
  }

  /** The class literal in an element of the marked annotation, if both are written. */
  public @Nullable JavaType classValue(AnnotationName annotationName, String element) {
    Annotation annotation = get(annotationName);
    return annotation == null ? null : annotation.classValue(element);
  }

  /** Whether a mapping file has a say in this declaration. */
  public boolean isFromXml() {
    for (Annotation annotation : all) {
      if (annotation.isFromXml()) {
        return true;
      }
    }
    return false;
  }

  /** Whether every value of every mapping annotation is known. Listeners map nothing. */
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
    return all.iterator();
  }
}
