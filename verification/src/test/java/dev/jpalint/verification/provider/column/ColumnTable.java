package dev.jpalint.verification.provider.column;

import static java.util.stream.Collectors.joining;

import dev.jpalint.internal.provider.AttributeType;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import dev.jpalint.verification.provider.column.Measurement.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The processor's resource with the results on one server. */
final class ColumnTable {
  private static final String HEADER =
      """
      # Recorded by ColumnTypesTest in the verification module. Do not edit.
      # Attribute type | Hibernate | columns that validate accepts | columns that save and load some value |
      """;

  private final Server server;
  private final Path file;
  private final Map<Release, Map<AttributeType, Result>> results = new TreeMap<>();

  ColumnTable(Server server) throws IOException {
    this.server = server;
    this.file =
        Path.of(
            "../processor/src/main/resources/dev/jpalint/internal/provider",
            "column-types-" + server.optionValue() + ".txt");
    for (String line : recorded().lines().toList()) {
      if (!line.startsWith("#") && !line.startsWith("columns ")) {
        String[] cells = line.split("\\|", -1);
        for (String version : words(cells[1])) {
          results
              .computeIfAbsent(
                  Release.named("h" + version), key -> new EnumMap<>(AttributeType.class))
              .put(
                  AttributeType.valueOf(cells[0].strip()),
                  new Result(words(cells[2]), words(cells[3])));
        }
      }
    }
  }

  String recorded() throws IOException {
    return Files.exists(file) ? Files.readString(file).replace("\r\n", "\n") : "";
  }

  void replace(Release release, Map<AttributeType, Result> measured) {
    results.put(release, measured);
  }

  void write() throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text());
  }

  String text() {
    StringBuilder text = new StringBuilder(HEADER);
    text.append("columns |")
        .append(cell(ColumnType.of(server).stream().map(ColumnType::name).toList()))
        .append('\n');
    for (AttributeType type : AttributeType.values()) {
      Map<Result, List<String>> versions = new LinkedHashMap<>();
      results.forEach(
          (release, measured) -> {
            if (measured.containsKey(type)) {
              versions
                  .computeIfAbsent(measured.get(type), key -> new ArrayList<>())
                  .add(release.provider().version().toString());
            }
          });
      versions.forEach(
          (result, shared) ->
              text.append(
                  type
                      + " |"
                      + cell(shared)
                      + cell(result.validates())
                      + cell(result.works())
                      + "\n"));
    }
    return text.toString();
  }

  private static String cell(List<String> words) {
    return words.stream().map(word -> " " + word).collect(joining()) + " |";
  }

  private static List<String> words(String cell) {
    return cell.isBlank() ? List.of() : List.of(cell.strip().split(" ", -1));
  }
}
