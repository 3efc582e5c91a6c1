package dev.jpalint.internal.model.code;

/**
 * Some annotation types, of which a declaration may carry any. Most carry none, which two bit tests
 * show.
 */
public final class Markers {
  final Marker[] all;
  final long standard;
  final int otherLibraries;

  private Markers(Marker[] all) {
    long standardBits = 0;
    int libraryBits = 0;
    for (Marker marker : all) {
      if (marker instanceof Jpa jpa) {
        standardBits |= jpa.bit;
      } else {
        libraryBits |= marker.library().bit;
      }
    }
    this.all = all;
    this.standard = standardBits;
    this.otherLibraries = libraryBits;
  }

  public static Markers of(Marker... markers) {
    return new Markers(markers);
  }
}
