package dev.jpalint.internal.read.migration;

import dev.jpalint.internal.read.xml.XmlNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The parameters and properties of a changelog. The first value that applies wins. */
final class ChangelogProperties {
  /** Values may refer to each other in a circle, or grow with each step. */
  private static final int MAX_NESTED_EXPANSIONS = 20;

  private static final int MAX_VALUE_LENGTH = 1 << 16;

  /** A property that may or may not apply has its own placeholder as its value. */
  private final Map<String, String> global;

  private final Map<String, String> local = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private int expansions;

  ChangelogProperties(Map<String, String> parameters) {
    global = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    global.putAll(parameters);
  }

  private ChangelogProperties(ChangelogProperties outer) {
    global = outer.global;
    local.putAll(outer.local);
  }

  /** The properties for an included file, whose local ones stay within it. */
  ChangelogProperties nested() {
    return new ChangelogProperties(this);
  }

  void define(String name, String value, boolean isGlobal, Truth applies) {
    if (applies == Truth.FALSE) {
      return;
    }
    boolean isKnown = applies == Truth.TRUE && value.length() <= MAX_VALUE_LENGTH;
    String kept = isKnown ? value : "${" + name + "}";
    if (isGlobal) {
      global.putIfAbsent(name, kept);
    } else {
      local.put(name, kept);
    }
  }

  /** Fills in each {@code ${name}} that has a value, and leaves the others. */
  String expand(String text) {
    return expand(text, 0);
  }

  private String expand(String text, int depth) {
    int start = text.indexOf("${");
    if (start < 0) {
      return text;
    }
    StringBuilder expanded = new StringBuilder();
    int done = 0;
    while (start >= 0 && expanded.length() < Resource.MAX_BYTES) {
      int end = text.indexOf('}', start);
      if (end < 0) {
        break;
      }
      start = text.lastIndexOf("${", end);
      String name = text.substring(start + 2, end).strip();
      String value = global.getOrDefault(name, local.get(name));
      expansions = depth == 0 ? 0 : expansions + 1;
      if (value != null && expansions < MAX_NESTED_EXPANSIONS) {
        expanded.append(text, done, start).append(expand(value, depth + 1));
        done = end + 1;
      }
      start = text.indexOf("${", end);
    }
    return expanded.append(text, done, text.length()).toString();
  }

  /** An element with the properties filled in throughout. */
  XmlNode expand(XmlNode node) {
    Map<String, String> attributes = new LinkedHashMap<>();
    for (Map.Entry<String, String> attribute : node.attributes().entrySet()) {
      attributes.put(attribute.getKey(), expand(attribute.getValue()));
    }
    List<XmlNode> children = new ArrayList<>();
    for (XmlNode child : node.children()) {
      children.add(expand(child));
    }
    return new XmlNode(node.name(), attributes, expand(node.text()), children, node.line());
  }
}
