package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.read.xml.XmlNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Takes from an {@code orm.xml} the defaults that a provider property can also set. */
public final class MappingFileSettings {
  /** Stands for a name that holds for only the entities of one file. */
  private static final String FOR_SOME_ENTITIES = "${orm.xml}";

  private MappingFileSettings() {}

  public static List<Setting> of(XmlNode mappings, Path file) {
    List<Setting> settings = new ArrayList<>();
    for (XmlNode defaults :
        mappings.all("persistence-unit-metadata", "persistence-unit-defaults")) {
      for (XmlNode node : defaults.children()) {
        if (node.name().equals("delimited-identifiers")) {
          settings.add(
              new Setting(
                  "hibernate.globally_quoted_identifiers", node.name(), "true", file, node.line()));
        } else if (isQualifier(node)) {
          settings.add(qualifier(node, node.text(), file));
        }
      }
    }
    for (XmlNode node : mappings.children()) {
      if (isQualifier(node)) {
        settings.add(qualifier(node, FOR_SOME_ENTITIES, file));
      }
    }
    return settings;
  }

  private static boolean isQualifier(XmlNode node) {
    return (node.name().equals("schema") || node.name().equals("catalog"))
        && !node.text().isEmpty();
  }

  private static Setting qualifier(XmlNode node, String value, Path file) {
    return new Setting(
        "hibernate.default_" + node.name(), node.name(), value, file, node.line(), true);
  }
}
