package dev.jpalint.precision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The verdict on a finding. docs/precision.md defines each. */
enum Label {
  ACT,
  ARGUABLE,
  NOISE,
  FALSE;

  static Map<Site, Label> read(Path file) throws IOException {
    Map<Site, Label> labels = new TreeMap<>();
    for (Map.Entry<Site, Label> entry :
        Tsv.read(
            file,
            5,
            row ->
                Map.entry(
                    new Site(row.get(0), row.get(1), row.get(3), Integer.parseInt(row.get(4))),
                    named(row.get(2))))) {
      Label earlier = labels.put(entry.getKey(), entry.getValue());
      if (earlier != null && earlier != entry.getValue()) {
        throw new IllegalArgumentException(file + " has two labels for " + entry.getKey());
      }
    }
    return labels;
  }

  private static Label named(String name) {
    return Arrays.stream(values())
        .filter(label -> label.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + name + "' is none of " + Arrays.toString(values())));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
