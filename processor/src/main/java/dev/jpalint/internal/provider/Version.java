package dev.jpalint.internal.provider;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A version of a provider down to its minor number. Patch releases are taken to behave alike. */
public record Version(int major, int minor) implements Comparable<Version> {
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})(?!\\d)");

  /** The version of a release such as {@code 6.4.10.Final}; null if the text starts with none. */
  static @Nullable Version ofRelease(String release) {
    Matcher numbers = RELEASE.matcher(release);
    return numbers.lookingAt()
        ? new Version(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
        : null;
  }

  static Version of(String release) {
    return Objects.requireNonNull(ofRelease(release), release);
  }

  public boolean isBefore(Version other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Version other) {
    return major == other.major ? minor - other.minor : major - other.major;
  }

  @Override
  public String toString() {
    return major + "." + minor;
  }
}
