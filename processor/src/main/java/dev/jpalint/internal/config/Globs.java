package dev.jpalint.internal.config;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Patterns of qualified names, in which {@code *} is any text, dots too, and {@code ?} one
 * character.
 */
public final class Globs {
  private final List<Pattern> patterns;

  public Globs(List<String> globs) {
    this.patterns = globs.stream().map(Globs::compile).toList();
  }

  /** Whether any glob matches. A nested class may be written with a dot or with {@code $}. */
  public boolean match(String qualifiedName) {
    String name = qualifiedName.replace('$', '.');
    return patterns.stream().anyMatch(pattern -> pattern.matcher(name).matches());
  }

  /**
   * Each part between two stars matches at its first occurrence, in an atomic group, so that a glob
   * with many stars cannot cause runaway backtracking.
   */
  private static Pattern compile(String glob) {
    List<String> parts =
        Stream.of(glob.replace('$', '.').split("\\*", -1)).map(Globs::regexOfPart).toList();
    StringBuilder regex = new StringBuilder(parts.get(0));
    if (parts.size() > 1) {
      int last = parts.size() - 1;
      parts.subList(1, last).forEach(part -> regex.append("(?>.*?" + part + ")"));
      regex.append(".*").append(parts.get(last));
    }
    return Pattern.compile(regex.toString(), Pattern.DOTALL);
  }

  private static String regexOfPart(String part) {
    return Stream.of(part.split("\\?", -1)).map(Pattern::quote).collect(Collectors.joining("."));
  }
}
