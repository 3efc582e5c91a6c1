package dev.jpalint.precision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Reads and writes files of tab-separated values whose first line names the columns. */
final class Tsv {
  private Tsv() {}

  /** Reads the rows below the header. Fields beyond the first {@code columns} are remarks. */
  static <T> List<T> read(Path file, int columns, Function<List<String>, T> parser)
      throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<T> rows = new ArrayList<>();
    for (int index = 1; index < lines.size(); index++) {
      if (lines.get(index).isBlank()) {
        continue;
      }
      List<String> fields = List.of(lines.get(index).split("\t", -1));
      try {
        if (fields.size() < columns) {
          throw new IllegalArgumentException("expected " + columns + " tab-separated fields");
        }
        rows.add(parser.apply(fields));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(file + ":" + (index + 1) + ": " + e.getMessage(), e);
      }
    }
    return rows;
  }

  static void write(Path file, String header, List<String> rows) throws IOException {
    StringBuilder text = new StringBuilder(header).append('\n');
    rows.forEach(row -> text.append(row).append('\n'));
    Files.writeString(file, text);
  }
}
