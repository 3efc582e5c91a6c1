package dev.jpalint.internal.read.lombok;

import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings that the {@code lombok.config} files give each source folder. */
public final class LombokConfig {
  private static final String FILE = "lombok.config";
  private static final String STOP = "config.stopbubbling";

  private final Map<Path, Map<String, String>> byFolder = new HashMap<>();

  /**
   * The settings that apply in a folder, with keys and values in lower case. The items of a list
   * are separated by spaces.
   */
  public Map<String, String> in(@Nullable Path folder) {
    if (folder == null) {
      return Map.of();
    }
    Map<String, String> settings = byFolder.get(folder);
    if (settings == null) {
      Map<String, String> own = new HashMap<>();
      read(folder.resolve(FILE), own, new HashSet<>());
      settings = new HashMap<>("true".equals(own.get(STOP)) ? Map.of() : in(folder.getParent()));
      settings.putAll(own);
      byFolder.put(folder, settings);
    }
    return settings;
  }

  private static void read(Path file, Map<String, String> settings, Set<Path> seen) {
    if (!Files.isRegularFile(file)) {
      return;
    }
    try {
      if (seen.add(file.toRealPath())) {
        for (String line : TextFile.read(file).split("\n", -1)) {
          readLine(line.strip(), file, settings, seen);
        }
      }
    } catch (IOException | InvalidPathException unreadable) {
      // Lombok reports such a file itself, and goes on without it.
    }
  }

  private static void readLine(
      String line, Path file, Map<String, String> settings, Set<Path> seen) {
    String lower = line.toLowerCase(Locale.ROOT);
    int equals = lower.indexOf('=');
    if (line.startsWith("import ")) {
      read(file.resolveSibling(line.substring("import ".length()).strip()), settings, seen);
    } else if (line.startsWith("clear ")) {
      settings.put(lower.substring("clear ".length()).strip(), "");
    } else if (equals > 0 && !line.startsWith("#")) {
      String key = lower.substring(0, equals).strip();
      String value = lower.substring(equals + 1).strip();
      if (key.endsWith("+")) {
        settings.merge(key.substring(0, key.length() - 1).strip(), " " + value, String::concat);
      } else {
        settings.put(key, value);
      }
    }
  }
}
