package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.read.xml.XmlNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** Reads a changelog in YAML or JSON into the tree that the same changelog has in XML. */
final class YamlChangelog {
  private static final int MAX_DEPTH = 50;
  private static final int MAX_ALIASED_NODES = 1_000_000;

  /** The keys whose contents XML has directly in the element above. */
  private static final Set<String> WRAPPERS = Set.of("changes", "columns", "<<");

  /** What an anchor stands for, and how many nodes that is. */
  private record Anchor(XmlNode node, long size) {}

  private final Parser parser;
  private final Map<String, Anchor> anchors = new HashMap<>();

  /** The nodes that stand for a plain value, or for a list of such. */
  private final Set<XmlNode> scalars = Collections.newSetFromMap(new IdentityHashMap<>());

  private long nodes;
  private long aliasedNodes;

  private YamlChangelog(Parser parser) {
    this.parser = parser;
  }

  static XmlNode parse(String text) throws IOException {
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Resource.MAX_BYTES)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      Parser parser = new ParserImpl(settings, new StreamReader(settings, text));
      while (parser.hasNext()) {
        if (parser.next().getEventId() == Event.ID.DocumentStart) {
          XmlNode document = new YamlChangelog(parser).node("", 1, 1);
          List<XmlNode> changelogs = document.all("databaseChangeLog");
          if (!changelogs.isEmpty()) {
            return changelogs.get(0);
          } else if (!document.attributes().containsKey("databaseChangeLog")) {
            return document;
          }
        }
      }
      return new XmlNode("databaseChangeLog", Map.of(), "", List.of(), 1);
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(0);
      throw TextException.malformed(line, "the text is malformed (" + e.getProblem() + ")", e);
    } catch (YamlEngineException e) {
      throw TextException.malformed(0, "the text is malformed (" + e.getMessage() + ")", e);
    }
  }

  /** Reads the value of a key that stands on a line. */
  private XmlNode node(String name, int line, int depth) throws IOException {
    Event start = parser.next();
    if (depth > MAX_DEPTH) {
      throw TextException.pastLimit(lineOf(start), "keys nest more than " + MAX_DEPTH + " deep");
    } else if (start instanceof AliasEvent alias) {
      return aliased(alias, name, line);
    }
    long before = nodes++;
    XmlNode node;
    if (start instanceof ScalarEvent scalar) {
      boolean isNull =
          scalar.isPlain() && (scalar.getValue().equals("null") || scalar.getValue().equals("~"));
      node = scalar(name, isNull ? "" : scalar.getValue().strip(), line);
    } else {
      node =
          start.getEventId() == Event.ID.SequenceStart
              ? sequence(name, line, depth)
              : mapping(name, line, depth);
      parser.next();
    }
    long size = nodes - before;
    ((NodeEvent) start)
        .getAnchor()
        .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchor(node, size)));
    return node;
  }

  private XmlNode aliased(AliasEvent alias, String name, int line) throws IOException {
    Anchor anchor = anchors.get(alias.getAlias().getValue());
    if (anchor == null) {
      throw TextException.malformed(lineOf(alias), "an alias has no anchor", null);
    }
    XmlNode node = anchor.node();
    long size = anchor.size() + node.text().length() / 32;
    nodes += size;
    aliasedNodes += size;
    if (aliasedNodes > MAX_ALIASED_NODES) {
      throw TextException.pastLimit(
          lineOf(alias), "aliases stand for more than " + MAX_ALIASED_NODES + " values");
    }
    return scalars.contains(node)
        ? scalar(name, node.text(), line)
        : new XmlNode(name, node.attributes(), "", node.children(), line);
  }

  private XmlNode scalar(String name, String value, int line) {
    XmlNode node = new XmlNode(name, Map.of(), value, List.of(), line);
    scalars.add(node);
    return node;
  }

  /** The items of a list all add their keys to one element. */
  private XmlNode sequence(String name, int line, int depth) throws IOException {
    Map<String, String> attributes = new HashMap<>();
    List<XmlNode> children = new ArrayList<>();
    List<String> values = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      XmlNode item = node(name, line, depth + 1);
      if (scalars.contains(item)) {
        values.add(item.text());
      }
      attributes.putAll(item.attributes());
      children.addAll(item.children());
    }
    return children.isEmpty() && !values.isEmpty()
        ? scalar(name, String.join(",", values), line)
        : new XmlNode(name, attributes, "", children, line);
  }

  private XmlNode mapping(String name, int line, int depth) throws IOException {
    Map<String, String> attributes = new HashMap<>();
    List<XmlNode> children = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      int keyLine = lineOf(parser.peekEvent());
      XmlNode value = node(node("", keyLine, depth + 1).text(), keyLine, depth + 1);
      if (WRAPPERS.contains(value.name())) {
        value.attributes().forEach(attributes::putIfAbsent);
        children.addAll(value.children());
      } else if (!scalars.contains(value) || name.equals("changes")) {
        children.add(value);
      } else if (!value.text().isEmpty()
          || value.name().equals("defaultValue")
          || value.name().equals("value")
          || name.isEmpty()) {
        attributes.put(value.name(), value.text());
      }
    }
    return new XmlNode(name, attributes, "", children, line);
  }

  private static int lineOf(Event event) {
    return event.getStartMark().map(mark -> mark.getLine() + 1).orElse(0);
  }
}
