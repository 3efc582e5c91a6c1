package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A settings file of Spring Boot or Quarkus, or one of several documents in such a file.
 *
 * @param profile the profile in the file name, such as {@code prod} in {@code application-prod.yml}
 */
record Document(Path file, @Nullable String profile, List<PropertiesFile.Entry> entries) {
  /** The entries, with {@code key[0]}, {@code key[1]} and so on as one value with commas. */
  List<PropertiesFile.Entry> entriesWithListsJoined() {
    List<PropertiesFile.Entry> joined = new ArrayList<>();
    Map<String, Map<Integer, PropertiesFile.Entry>> lists = new LinkedHashMap<>();
    for (PropertiesFile.Entry entry : entries) {
      String key = entry.key();
      int bracket = key.endsWith("]") ? key.lastIndexOf('[') : -1;
      String index = bracket > 0 ? key.substring(bracket + 1, key.length() - 1) : "";
      if (!index.isEmpty() && index.matches("\\d{1,9}")) {
        lists
            .computeIfAbsent(key.substring(0, bracket), list -> new TreeMap<>())
            .put(Integer.valueOf(index), entry);
      } else {
        joined.add(entry);
      }
    }
    for (Map.Entry<String, Map<Integer, PropertiesFile.Entry>> list : lists.entrySet()) {
      Collection<PropertiesFile.Entry> items = list.getValue().values();
      List<String> values = items.stream().map(PropertiesFile.Entry::value).toList();
      joined.add(
          new PropertiesFile.Entry(
              list.getKey(), String.join(",", values), items.iterator().next().line()));
    }
    return joined;
  }
}
