package dev.jpalint.internal.model.code;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The annotations of one declaration, in order. Repeated ones stand without their container. */
public final class Annotations implements Iterable<Annotation> {
  public static final Annotations NONE = new Annotations(List.of());

  private final Annotation[] all;

  /**
   * One bit for each library and each {@link Jpa} that is present: rules ask for absent ones all
   * the time.
   */
  private final int libraries;

  private final long standard;
  private final boolean allStandard;

  public Annotations(List<Annotation> annotations) {
    this.all = new Annotation[annotations.size()];
    int libraryBits = 0;
    long standardBits = 0;
    for (int i = 0; i < all.length; i++) {
      all[i] = annotations.get(i);
      AnnotationType type = all[i].type();
      libraryBits |= type.libraryBit;
      standardBits |= type.standardBit;
    }
    this.libraries = libraryBits;
    this.standard = standardBits;
    this.allStandard = (libraryBits & ~Library.JPA.bit) == 0;
  }

  public boolean isEmpty() {
    return all.length == 0;
  }

  public boolean has(Marker marker) {
    return marker instanceof Jpa jpa ? (standard & jpa.bit) != 0 : get(marker) != null;
  }

  /** Whether all are the specification's, so that none changes what those mean. */
  public boolean areStandard() {
    return allStandard;
  }

  public boolean hasAny(Library library) {
    return (libraries & library.bit) != 0;
  }

  public boolean hasAny(Markers markers) {
    if ((libraries & markers.otherLibraries) != 0) {
      for (Marker marker : markers.all) {
        if (has(marker)) {
          return true;
        }
      }
    }
    return (standard & markers.standard) != 0;
  }

  /** Whether none of the specification's annotations is present but these. */
  public boolean mapsOnlyWith(Markers markers) {
    return (standard & ~markers.standard) == 0;
  }

  /** Whether the type of one of the annotations carries the marker. */
  public boolean hasMarkedAs(Marker marker) {
    if (allStandard) {
      return false;
    }
    for (Annotation annotation : all) {
      if (annotation.isMarkedAs(marker)) {
        return true;
      }
    }
    return false;
  }

  public @Nullable Annotation get(Marker marker) {
    if (marker instanceof Jpa jpa ? (standard & jpa.bit) == 0 : !hasAny(marker.library())) {
      return null;
    }
    for (Annotation annotation : all) {
      if (annotation.is(marker)) {
        return annotation;
      }
    }
    return null;
  }

  public List<Annotation> all(Marker marker) {
    if (!has(marker)) {
      return List.of();
    }
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : all) {
      if (annotation.is(marker)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** The text of an element of the marked annotation, if both are written. */
  public @Nullable String text(Marker marker, String element) {
    Annotation annotation = get(marker);
    return annotation == null ? null : annotation.text(element);
  }

  /** The class literal in an element of the marked annotation, if both are written. */
  public @Nullable JavaType classValue(Marker marker, String element) {
    Annotation annotation = get(marker);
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
    return Arrays.asList(all).iterator();
  }
}
