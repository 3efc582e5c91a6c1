package dev.jpalint.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Spelling conventions of Java names. */
public final class Names {
  private Names() {}

  public static String capitalize(String name) {
    return name.isEmpty() ? name : Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /**
   * Lowers the first letter as JavaBeans does: {@code Name} to {@code name}, but not {@code URL}.
   */
  public static String decapitalize(String name) {
    if (name.isEmpty() || (name.length() > 1 && Character.isUpperCase(name.charAt(1)))) {
      return name;
    }
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** Whether two names give the same accessors, as {@code xPos} and {@code XPos} do. */
  public static boolean sameProperty(String one, String other) {
    return one.equalsIgnoreCase(other) && one.regionMatches(1, other, 1, one.length() - 1);
  }

  /** Turns {@code JOIN_COLUMN} or {@code join-column} into {@code JoinColumn}. */
  public static String upperCamel(String name) {
    StringBuilder camel = new StringBuilder(name.length());
    boolean startsWord = true;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c != '_' && c != '-') {
        camel.append(startsWord ? Character.toUpperCase(c) : Character.toLowerCase(c));
      }
      startsWord = c == '_' || c == '-';
    }
    return camel.toString();
  }

  /** The lower-case words of a name in camel case, snake case or a mix of both. */
  public static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean separator = i == name.length() || !Character.isLetter(name.charAt(i));
      if (separator || startsCamelWord(name, i)) {
        if (i > start) {
          words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = separator ? i + 1 : i;
      }
    }
    return words;
  }

  private static boolean startsCamelWord(String name, int i) {
    return i > 0
        && Character.isUpperCase(name.charAt(i))
        && (Character.isLowerCase(name.charAt(i - 1))
            || (i + 1 < name.length() && Character.isLowerCase(name.charAt(i + 1))));
  }

  /** The part of a qualified name after its last dot. */
  public static String simple(String qualifiedName) {
    return qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
  }
}
