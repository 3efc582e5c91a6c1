package dev.jpalint.internal.cli.buildfile;

import dev.jpalint.internal.config.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a POM, whose descendants are named by paths such as {@code build/plugins}. */
record XmlTree(Node node) {
  /** Reads a file and nothing that it points to. */
  static XmlTree parse(Path file) throws IOException {
    // Maven also knows the entities of HTML, which stand in names and descriptions.
    String xml = TextFile.read(file).replaceAll("&(?!(?:amp|lt|gt|quot|apos);)\\w+;", "?");
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return new XmlTree(
          builder.parse(new InputSource(new StringReader(xml))).getDocumentElement());
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  String name() {
    return node.getNodeName();
  }

  String text() {
    return node.getTextContent().strip();
  }

  /** The text of the first element on a path; empty if there is none. */
  String text(String path) {
    return all(path).stream().findFirst().map(XmlTree::text).orElse("");
  }

  /** The elements on a path, in which a star stands for any name. */
  List<XmlTree> all(String path) {
    String[] steps = path.split("/", 2);
    List<XmlTree> found = new ArrayList<>();
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child.getNodeType() == Node.ELEMENT_NODE
          && (steps[0].equals("*") || steps[0].equals(child.getNodeName()))) {
        found.addAll(
            steps.length == 1 ? List.of(new XmlTree(child)) : new XmlTree(child).all(steps[1]));
      }
    }
    return found;
  }
}
