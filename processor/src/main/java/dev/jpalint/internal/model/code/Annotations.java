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

  public Annotations(List<Annotation> all) {
    this.all = all.toArray(new Annotation[0]);
    int libraryBits = 0;
    long standardBits = 0;
    for (Annotation annotation : this.all) {
      libraryBits |= annotation.type().library().bit;
      standardBits |= annotation.type().standardBit();
    }
    this.libraries = libraryBits;
    this.standard = standardBits;
  }

  public boolean isEmpty() {
    return all.length == 0;
  }

  public boolean has(Marker marker) {
    return marker instanceof Jpa jpa ? (standard & jpa.bit) != 0 : get(marker) != null;
  }

  public boolean hasAny(Library library) {
    return (libraries & library.bit) != 0;
  }

  public boolean hasAny(List<? extends Marker> markers) {
    for (int i = 0; i < markers.size() && all.length > 0; i++) {
      if (has(markers.get(i))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the type of one of the annotations carries the marker. */
  public boolean hasMarkedAs(Marker marker) {
    if ((libraries & ~Library.JPA.bit) == 0) {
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

  /** Whether every value of every mapping annotation is known. */
  public boolean isResolved() {
    for (Annotation annotation : all) {
      if (annotation.type().library().isMapping() && !annotation.isResolved()) {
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
