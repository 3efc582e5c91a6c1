package dev.jpalint.internal.read;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.settings.PersistenceUnit;
import dev.jpalint.internal.model.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads the persistence units of a module. */
final class SettingsReader {
  private SettingsReader() {}

  static Settings read(ProjectFiles files, List<Finding> notices) {
    Path file = files.resource("META-INF/persistence.xml");
    List<PersistenceUnit> units = new ArrayList<>();
    try {
      for (XmlNode unit :
          file == null
              ? List.<XmlNode>of()
              : XmlNode.parse(TextFile.read(file)).all("persistence-unit")) {
        String excludes = unit.textAt("exclude-unlisted-classes");
        units.add(
            new PersistenceUnit(
                unit.attributes().getOrDefault("name", ""),
                unit.textAt("provider"),
                unit.all("class").stream().map(node -> node.text().replace('$', '.')).toList(),
                unit.all("mapping-file").stream().map(XmlNode::text).toList(),
                excludes != null && !excludes.equals("false")));
      }
    } catch (IOException e) {
      notices.add(
          Notice.UNREADABLE_FILE.at(
              new Site.InFile(Objects.requireNonNull(file), 0, ""),
              "This file is left out of the checks: " + TextFile.reason(e) + ".",
              "repair the file"));
    }
    return new Settings(List.of(), units);
  }
}
