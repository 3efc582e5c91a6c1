package dev.jpalint.internal.config;

import dev.jpalint.internal.finding.InputException;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The value that the user gave an option.
 *
 * @param site the line of the properties file, or nowhere for a compiler option
 * @param folder where a relative path starts
 */
record OptionValue(Option option, String text, Site site, Path folder) {
  boolean isFromFile() {
    return site instanceof Site.InFile;
  }

  List<String> items() {
    List<String> items = new ArrayList<>();
    for (String item : text.split("[,\\s]+", -1)) {
      if (!item.isEmpty()) {
        items.add(item);
      }
    }
    return items;
  }

  /** The choice that the text names, whatever its case. */
  <T> T oneOf(Map<String, T> choices) {
    return choose(text, choices);
  }

  <T> T choose(String item, Map<String, T> choices) {
    T chosen = choices.get(item);
    for (Map.Entry<String, T> choice : choices.entrySet()) {
      if (chosen == null && choice.getKey().equalsIgnoreCase(item)) {
        chosen = choice.getValue();
      }
    }
    if (chosen == null) {
      Set<String> names = new TreeSet<>(choices.keySet());
      throw error(
          Wording.quote(item) + " is no value of the option " + option + ".",
          "did you mean "
              + Wording.nearest(item, names)
              + "? It takes "
              + Wording.list(names, "or"));
    }
    return chosen;
  }

  Path path() {
    try {
      return folder.resolve(text).normalize();
    } catch (java.nio.file.InvalidPathException e) {
      throw error(
          Wording.quote(text) + " is no path, which the option " + option + " needs.",
          "name a file, with forward slashes between its folders");
    }
  }

  InputException error(String message, String advice) {
    return new InputException(Notice.INVALID_OPTION.at(site, message, advice));
  }
}
