package dev.jpalint.precision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The entity counts and the findings that later runs are compared with. */
final class RecordedRun {
  private final Path entitiesFile;
  private final Path findingsFile;
  private final Map<String, Integer> entities = new TreeMap<>();
  private final List<Site> sites = new ArrayList<>();

  /** Reads the run that is recorded in a folder. It is empty if there is none yet. */
  RecordedRun(Path folder) throws IOException {
    entitiesFile = folder.resolve("recorded-entities.tsv");
    findingsFile = folder.resolve("recorded-findings.tsv");
    if (Files.exists(entitiesFile)) {
      Tsv.read(entitiesFile, 2, row -> Map.entry(row.get(0), Integer.parseInt(row.get(1))))
          .forEach(count -> entities.put(count.getKey(), count.getValue()));
      sites.addAll(
          Tsv.read(
              findingsFile,
              4,
              row -> new Site(row.get(0), row.get(1), row.get(2), Integer.parseInt(row.get(3)))));
    }
  }

  /** A line for each finding that went or came, and for a changed number of entities. */
  List<String> difference(Result result, Map<Site, Label> labels) {
    String repository = result.application().repository();
    Integer before = entities.get(repository);
    if (before == null) {
      return List.of(repository + " has no recorded run.");
    }
    List<String> lines = new ArrayList<>();
    if (before != result.entities()) {
      lines.add(repository + " had " + before + " entities, and has " + result.entities() + ".");
    }
    // One line of source can have several findings of a rule, so each is matched only once.
    List<Site> added = new ArrayList<>(result.sites());
    for (Site site : sites) {
      if (site.repository().equals(repository) && !added.remove(site)) {
        lines.add("- " + site.row(Objects.toString(labels.get(site), "?")));
      }
    }
    added.forEach(site -> lines.add("+ " + site.row(Objects.toString(labels.get(site), "?"))));
    return lines;
  }

  /** Records these applications anew, and keeps what is recorded of the others. */
  void update(List<Result> results) throws IOException {
    for (Result result : results) {
      String repository = result.application().repository();
      entities.put(repository, result.entities());
      sites.removeIf(site -> site.repository().equals(repository));
      sites.addAll(result.sites());
    }
    Tsv.write(
        entitiesFile,
        "repository\tentities",
        entities.entrySet().stream()
            .map(count -> count.getKey() + "\t" + count.getValue())
            .toList());
    Tsv.write(
        findingsFile,
        "repository\trule\tfile\tline",
        sites.stream()
            .sorted()
            .map(
                site ->
                    String.join(
                        "\t",
                        site.repository(),
                        site.rule(),
                        site.file(),
                        String.valueOf(site.line())))
            .toList());
  }
}
