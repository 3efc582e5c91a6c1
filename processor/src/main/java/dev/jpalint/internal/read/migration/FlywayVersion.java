package dev.jpalint.internal.read.migration;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The version of a Flyway migration. Its parts compare as numbers of any size. */
final class FlywayVersion implements Comparable<FlywayVersion> {
  private final List<BigInteger> parts;

  private FlywayVersion(List<BigInteger> parts) {
    this.parts = parts;
  }

  /** Null if the text is no version. */
  static @Nullable FlywayVersion parse(String text) {
    List<BigInteger> parts = new ArrayList<>();
    for (String part : text.replace('_', '.').split("\\.", -1)) {
      try {
        parts.add(new BigInteger(part));
      } catch (NumberFormatException noNumber) {
        return null;
      }
    }
    return new FlywayVersion(parts);
  }

  @Override
  public int compareTo(FlywayVersion other) {
    for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
      int order = part(i).compareTo(other.part(i));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  private BigInteger part(int index) {
    return index < parts.size() ? parts.get(index) : BigInteger.ZERO;
  }
}
