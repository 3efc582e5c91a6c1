package dev.jpalint.internal.read.settings;

import java.util.Map;

/** Expands each {@code ${key}} and {@code ${key:default}} in a value. One with no value stays. */
final class Placeholders {
  /** Values may refer to each other in a circle, so only this many placeholders are filled in. */
  private static final int MAX_EXPANSIONS = 50;

  private final Map<String, String> values;
  private int expansions;

  private Placeholders(Map<String, String> values) {
    this.values = values;
  }

  /** The keys of {@code values} are relaxed. */
  static String expand(String text, Map<String, String> values) {
    return new Placeholders(values).expand(text);
  }

  private String expand(String text) {
    StringBuilder expanded = new StringBuilder();
    int done = 0;
    for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
      int end = closingBrace(text, start + 2);
      if (end < 0 || expansions++ >= MAX_EXPANSIONS) {
        break;
      }
      String[] keyAndDefault = text.substring(start + 2, end).split(":", 2);
      String value = values.get(PropertyNames.relax(keyAndDefault[0]));
      if (value == null && keyAndDefault.length > 1) {
        value = keyAndDefault[1];
      }
      expanded
          .append(text, done, start)
          .append(value == null ? text.substring(start, end + 1) : expand(value));
      done = end + 1;
    }
    return expanded.append(text, done, text.length()).toString();
  }

  private static int closingBrace(String text, int from) {
    int depth = 0;
    for (int i = from; i < text.length(); i++) {
      if (text.charAt(i) == '{') {
        depth++;
      } else if (text.charAt(i) == '}' && depth-- == 0) {
        return i;
      }
    }
    return -1;
  }
}
