package dev.jpalint.internal.config;

import dev.jpalint.internal.finding.InputException;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.text.Wording;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The value that the user gave an option.
 *
 * @param site the line of the properties file, or nowhere for a compiler option
 * @param folder the folder that a relative path is resolved against
 */
record OptionValue(Option option, String text, Site site, Path folder) {
  boolean isFromFile() {
    return site instanceof Site.InFile;
  }

  List<String> items() {
    return Stream.of(text.split("[,\\s]+", -1)).filter(item -> !item.isEmpty()).toList();
  }

  /** The choice that the text names, whatever its case. */
  <T> T oneOf(Map<String, T> choices) {
    return choose(text, choices);
  }

  <T> T choose(String item, Map<String, T> choices) {
    for (Map.Entry<String, T> choice : choices.entrySet()) {
      if (choice.getKey().equalsIgnoreCase(item)) {
        return choice.getValue();
      }
    }
    Set<String> names = new TreeSet<>(choices.keySet());
    throw error(
        Wording.quote(item) + " is no value of the option " + option + ".",
        "did you mean " + Wording.nearest(item, names) + "? It takes " + Wording.list(names, "or"));
  }

  Path path() {
    return path(text);
  }

  /** The files and folders of a list. Only commas separate them, as a path may hold spaces. */
  List<Path> existingPaths() {
    List<Path> paths = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank()) {
        continue;
      }
      Path path = path(item.strip());
      if (!Files.exists(path)) {
        throw error(
            "The option "
                + option
                + " names "
                + Wording.quote(item.strip())
                + ", which does not exist.",
            "correct the path, which starts at " + folder);
      }
      paths.add(path.toAbsolutePath());
    }
    return paths;
  }

  private Path path(String item) {
    try {
      return folder.resolve(item).normalize();
    } catch (InvalidPathException e) {
      throw error(
          Wording.quote(item) + " is no path, which the option " + option + " needs.",
          "name a file, with forward slashes between its folders");
    }
  }

  InputException error(String message, String advice) {
    return new InputException(Notice.INVALID_OPTION.at(site, message, advice));
  }
}
