package dev.jpalint.internal.config;

import java.util.List;

/**
 * Patterns of qualified names, in which {@code *} is any text, dots too, and {@code ?} one
 * character.
 */
public final class Globs {
  private final List<String> globs;

  public Globs(List<String> globs) {
    this.globs = globs;
  }

  public boolean match(String qualifiedName) {
    for (String glob : globs) {
      if (matches(glob.replace('$', '.'), qualifiedName.replace('$', '.'))) {
        return true;
      }
    }
    return false;
  }

  private static boolean matches(String glob, String name) {
    int g = 0;
    int star = -1;
    int resume = 0;
    for (int n = 0; n < name.length(); ) {
      if (g < glob.length() && glob.charAt(g) == '*') {
        star = g++;
        resume = n;
      } else if (g < glob.length() && (glob.charAt(g) == '?' || glob.charAt(g) == name.charAt(n))) {
        g++;
        n++;
      } else if (star >= 0) {
        g = star + 1;
        n = ++resume;
      } else {
        return false;
      }
    }
    return glob.substring(g).replace("*", "").isEmpty();
  }
}
