package dev.jpalint.internal.read.xml;

import dev.jpalint.internal.config.TextException;
import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.text.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * An XML element and its line number. Element and attribute names are local names, without a
 * namespace.
 */
public record XmlNode(
    String name, Map<String, String> attributes, String text, List<XmlNode> children, int line) {
  /** How deep elements may nest. */
  static final int MAX_DEPTH = 50;

  /** Parses text as {@link TextFile} returns it. No DTD is read and no entity is resolved. */
  public static XmlNode parse(String xml) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
      while (reader.hasNext()) {
        if (reader.next() == XMLStreamConstants.START_ELEMENT) {
          return read(reader, 1);
        }
      }
      throw new IOException("the file holds no XML element");
    } catch (XMLStreamException e) {
      String message =
          String.valueOf(e.getMessage())
              .replaceFirst("(?s).*Message: ", "")
              .replaceFirst("\\.$", "");
      int line = e.getLocation() == null ? 0 : e.getLocation().getLineNumber();
      throw TextException.malformed(line, Names.decapitalize(message), e);
    }
  }

  private static XmlNode read(XMLStreamReader reader, int depth)
      throws XMLStreamException, IOException {
    int line = reader.getLocation().getLineNumber();
    if (depth > MAX_DEPTH) {
      throw TextException.pastLimit(line, "elements nest more than " + MAX_DEPTH + " deep");
    }
    String name = reader.getLocalName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i).strip());
    }
    StringBuilder text = new StringBuilder();
    List<XmlNode> children = new ArrayList<>();
    for (int event = reader.next();
        event != XMLStreamConstants.END_ELEMENT;
        event = reader.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(read(reader, depth + 1));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getText());
      }
    }
    return new XmlNode(name, attributes, text.toString().strip(), children, line);
  }

  @Nullable String attribute(String attributeName) {
    return attributes.get(attributeName);
  }

  /** The descendants at a path of element names. */
  public List<XmlNode> all(String... path) {
    List<XmlNode> level = List.of(this);
    for (String step : path) {
      List<XmlNode> next = new ArrayList<>();
      for (XmlNode node : level) {
        for (XmlNode child : node.children) {
          if (child.name.equals(step)) {
            next.add(child);
          }
        }
      }
      level = next;
    }
    return level;
  }

  /** The text of the first descendant at a path. */
  public @Nullable String textAt(String... path) {
    List<XmlNode> found = all(path);
    return found.isEmpty() ? null : found.get(0).text;
  }
}
