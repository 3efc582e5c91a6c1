package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.PersistenceUnit;
import dev.jpalint.internal.model.settings.Settings;
import dev.jpalint.internal.read.files.ProjectFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and reads the settings files of a module. An unreadable file is skipped with a warning. */
public final class SettingsReader {
  private static final List<String> EXTENSIONS = List.of("yaml", "yml", "properties");
  private static final String APPLICATION = "application";

  private final ProjectFiles files;
  private final List<Finding> notices;
  private final List<PersistenceUnit> units = new ArrayList<>();
  private final List<Deployment> unitDeployments = new ArrayList<>();

  /**
   * Reads {@code persistence.xml} at once, as its mapping files decide which classes are mapped.
   */
  public SettingsReader(ProjectFiles files, List<Finding> notices) {
    this.files = files;
    this.notices = notices;
    Path file = files.resource("META-INF/persistence.xml");
    if (file != null) {
      try {
        PersistenceXml.read(file, units, unitDeployments);
      } catch (IOException e) {
        leaveOut(file, e);
      }
    }
  }

  /** The settings of the persistence units alone, for a module that maps nothing. */
  public Settings ofUnits() {
    return new Settings(unitDeployments, units, null, files.isTest());
  }

  /** The settings of the persistence units, together with those of Spring Boot or Quarkus. */
  public Settings all() {
    List<Document> documents = new ArrayList<>();
    for (Path file : applicationFiles()) {
      documents.addAll(documentsOf(file));
    }
    Profiles profiles = new Profiles(documents);
    List<Deployment> deployments = new ArrayList<>(profiles.deployments());
    deployments.addAll(unitDeployments);
    return new Settings(deployments, units, profiles.framework(), files.isTest());
  }

  /**
   * The application files of all profiles, from the lowest precedence to the highest. A profile's
   * file overrides the default one, and a properties file overrides YAML.
   */
  private List<Path> applicationFiles() {
    Map<String, Path> byRank = new TreeMap<>();
    for (Path folder : files.resourceFolders()) {
      for (String subfolder : List.of("", "config")) {
        for (Path file : list(folder.resolve(subfolder))) {
          String name = file.getFileName().toString();
          int extension = EXTENSIONS.indexOf(name.substring(name.lastIndexOf('.') + 1));
          if (extension >= 0
              && (name.startsWith(APPLICATION + ".") || name.startsWith(APPLICATION + "-"))) {
            String profile = profileOf(file);
            byRank.putIfAbsent(
                (profile == null ? "" : profile) + " " + subfolder.length() + extension, file);
          }
        }
      }
    }
    return new ArrayList<>(byRank.values());
  }

  private static List<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    } catch (IOException unlistable) {
      // The build reports a resource folder that it cannot list.
      return List.of();
    }
  }

  private static @Nullable String profileOf(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(APPLICATION + "-")
        ? name.substring(APPLICATION.length() + 1, name.lastIndexOf('.'))
        : null;
  }

  private List<Document> documentsOf(Path file) {
    String profile = profileOf(file);
    if (profile != null && !Profiles.mayRunInProduction(profile)) {
      return List.of();
    }
    try {
      String text = TextFile.read(file);
      List<Document> documents = new ArrayList<>();
      for (List<PropertiesFile.Entry> entries :
          file.toString().endsWith(".properties")
              ? PropertiesFile.parseDocuments(text)
              : YamlFile.parse(text)) {
        documents.add(new Document(file, profile, entries));
      }
      return documents;
    } catch (IOException e) {
      leaveOut(file, e);
      return List.of();
    }
  }

  private void leaveOut(Path file, IOException cause) {
    notices.add(
        Notice.UNREADABLE_FILE.at(
            new Site.InFile(file, 0, ""),
            "These settings are left out of the checks: " + TextFile.reason(cause) + ".",
            "repair the file; the Java classes are checked all the same"));
  }
}
