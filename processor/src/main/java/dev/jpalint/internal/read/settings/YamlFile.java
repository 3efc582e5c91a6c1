package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Flattens YAML into dotted keys. A list of plain values becomes one value, with commas. */
final class YamlFile {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_ENTRIES = 100_000;

  /** Aliases can make a list far longer than its file. No list that a check needs is this long. */
  private static final int MAX_LIST_LENGTH = 10_000;

  private static final String MERGE = "<<";

  private final Parser parser;
  private final Map<String, List<PropertiesFile.Entry>> anchors = new HashMap<>();
  private int entryCount;

  private YamlFile(Parser parser) {
    this.parser = parser;
  }

  /** The entries of each document of the text. */
  static List<List<PropertiesFile.Entry>> parse(String text) throws IOException {
    // Maven replaces @placeholders@ when it copies the file. In the source file they are not valid
    // YAML.
    String yaml = text.replaceAll("(?<![\\w\"'])@([\\w.-]+)@", "\\$$1");
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(TextFile.MAX_BYTES)
            .setBufferSize(yaml.length() + 1)
            .build();
    try {
      return new YamlFile(new ParserImpl(settings, new StreamReader(settings, yaml))).documents();
    } catch (MarkedYamlEngineException e) {
      String place =
          e.getProblemMark().map(mark -> "on line " + (mark.getLine() + 1) + ", ").orElse("");
      throw new IOException(place + "the YAML is malformed (" + e.getProblem() + ")", e);
    } catch (YamlEngineException e) {
      throw new IOException("the YAML is malformed (" + e.getMessage() + ")", e);
    }
  }

  private List<List<PropertiesFile.Entry>> documents() throws IOException {
    List<List<PropertiesFile.Entry>> documents = new ArrayList<>();
    while (parser.hasNext()) {
      if (parser.next().getEventId() == Event.ID.DocumentStart) {
        documents.add(node(1));
      }
    }
    return documents;
  }

  /** Reads the next node, and returns its entries with keys relative to that node. */
  private List<PropertiesFile.Entry> node(int depth) throws IOException {
    Event start = parser.next();
    if (depth > MAX_DEPTH) {
      throw new IOException(
          "on line " + lineOf(start) + ", keys nest more than " + MAX_DEPTH + " deep");
    }
    if (start instanceof AliasEvent alias) {
      return countTowardsLimit(anchors.getOrDefault(alias.getAlias().getValue(), List.of()));
    }
    List<PropertiesFile.Entry> entries = new ArrayList<>();
    if (start instanceof ScalarEvent scalar) {
      entries.addAll(
          countTowardsLimit(
              List.of(new PropertiesFile.Entry("", scalar.getValue().strip(), lineOf(start)))));
    } else {
      while (!parser.checkEvent(Event.ID.MappingEnd) && !parser.checkEvent(Event.ID.SequenceEnd)) {
        List<PropertiesFile.Entry> item = node(depth + 1);
        if (start.getEventId() == Event.ID.SequenceStart) {
          entries.addAll(item);
        } else {
          addPair(item, joined(node(depth + 1)), entries);
        }
      }
      parser.next();
    }
    ((NodeEvent) start).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), entries));
    return entries;
  }

  /** A list of plain values as one entry. Any other node stays as it is. */
  private static List<PropertiesFile.Entry> joined(List<PropertiesFile.Entry> items) {
    StringJoiner values = new StringJoiner(",");
    for (PropertiesFile.Entry item : items) {
      if (!item.key().isEmpty() || values.add(item.value()).length() > MAX_LIST_LENGTH) {
        return items;
      }
    }
    return items.size() < 2
        ? items
        : List.of(new PropertiesFile.Entry("", values.toString(), items.get(0).line()));
  }

  private static void addPair(
      List<PropertiesFile.Entry> key,
      List<PropertiesFile.Entry> value,
      List<PropertiesFile.Entry> entries) {
    String name = key.isEmpty() ? "" : key.get(0).value();
    if (name.equals(MERGE)) {
      // A later entry wins, and the mapping's own keys must beat the merged ones.
      entries.addAll(0, value);
      return;
    }
    for (PropertiesFile.Entry entry : value) {
      boolean isLeaf = entry.key().isEmpty();
      int line = isLeaf && !key.isEmpty() ? key.get(0).line() : entry.line();
      entries.add(
          new PropertiesFile.Entry(isLeaf ? name : name + "." + entry.key(), entry.value(), line));
    }
  }

  private List<PropertiesFile.Entry> countTowardsLimit(List<PropertiesFile.Entry> entries)
      throws IOException {
    entryCount += entries.size();
    if (entryCount > MAX_ENTRIES) {
      throw new IOException(
          "with its aliases filled in, it has more than " + MAX_ENTRIES + " keys and values");
    }
    return entries;
  }

  private static int lineOf(Event event) {
    return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
  }
}
