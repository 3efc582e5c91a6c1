package dev.jpalint.internal.cli.buildfile;

import dev.jpalint.internal.config.Folders;
import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.provider.ProviderDetection;
import dev.jpalint.internal.read.xml.XmlNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a POM together with the POMs in the folders above it, which are taken to be its parents.
 */
final class MavenFiles {
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final int MAX_NESTING = 5;

  private final Map<String, String> properties = new HashMap<>();
  private final Map<String, String> managed = new HashMap<>();
  private final Map<String, String> managedScopes = new HashMap<>();
  private final Map<String, String> artifacts = new HashMap<>();

  private MavenFiles() {}

  static Build read(List<Path> lineage, Path module) throws IOException {
    MavenFiles files = new MavenFiles();
    for (Path folder : lineage) {
      if (Files.isRegularFile(folder.resolve("pom.xml"))) {
        XmlNode pom = parse(folder.resolve("pom.xml"));
        files.add(pom);
        activeProfiles(pom).forEach(files::add);
      }
    }
    return files.build(module);
  }

  private static XmlNode parse(Path pom) throws IOException {
    try {
      // Maven also knows the entities of HTML, which stand in names and descriptions.
      return XmlNode.parse(
          TextFile.read(pom).replaceAll("&(?!(?:amp|lt|gt|quot|apos);)\\w+;", "?"));
    } catch (IOException e) {
      throw new IOException(pom + ": " + TextFile.reason(e), e);
    }
  }

  private static String text(XmlNode element, String... path) {
    return Objects.requireNonNullElse(element.textAt(path), "");
  }

  /**
   * The profiles that are active when Maven runs with no flags. Those whose activation depends on
   * the JDK, the operating system or a file are ignored.
   */
  private static List<XmlNode> activeProfiles(XmlNode pom) {
    List<XmlNode> profiles = pom.all("profiles", "profile");
    List<XmlNode> active = profiles.stream().filter(MavenFiles::isOnWithoutProperty).toList();
    return active.isEmpty()
        ? profiles.stream()
            .filter(profile -> text(profile, "activation", "activeByDefault").equals("true"))
            .toList()
        : active;
  }

  private static boolean isOnWithoutProperty(XmlNode profile) {
    String value = text(profile, "activation", "property", "value");
    return (value.isEmpty() ? text(profile, "activation", "property", "name") : value)
            .startsWith("!")
        && Stream.of("jdk", "os", "file")
            .allMatch(other -> profile.all("activation", other).isEmpty());
  }

  /** Reads a project or one of its profiles, which have the same elements. */
  private void add(XmlNode pom) {
    for (XmlNode block : pom.all("properties")) {
      block.children().forEach(property -> properties.put(property.name(), property.text()));
    }
    put("project.artifactId", text(pom, "artifactId"));
    put("project.build.sourceDirectory", text(pom, "build", "sourceDirectory"));
    pom.all("build", "pluginManagement", "plugins", "plugin").forEach(this::addPlugin);
    pom.all("build", "plugins", "plugin").forEach(this::addPlugin);
    addDependencies(pom);
  }

  private void addPlugin(XmlNode plugin) {
    if (text(plugin, "artifactId").equals("maven-compiler-plugin")) {
      put("project.build.sourceEncoding", text(plugin, "configuration", "encoding"));
      put("maven.compiler.source", text(plugin, "configuration", "source"));
      put("maven.compiler.release", text(plugin, "configuration", "release"));
    }
  }

  private void addDependencies(XmlNode pom) {
    for (XmlNode dependency : pom.all("dependencyManagement", "dependencies", "dependency")) {
      addTo(text(dependency, "scope").equals("import") ? artifacts : managed, dependency);
      managedScopes.put(nameOf(dependency), text(dependency, "scope"));
    }
    pom.all("parent").forEach(parent -> addTo(artifacts, parent));
    for (XmlNode dependency : pom.all("dependencies", "dependency")) {
      // An optional provider is one that the module supports, and not one that it runs on.
      boolean isChoice =
          text(dependency, "optional").equals("true")
              && ProviderDetection.bringsProvider(nameOf(dependency));
      String scope =
          Objects.requireNonNullElse(
              dependency.textAt("scope"), managedScopes.getOrDefault(nameOf(dependency), ""));
      if (!isChoice && !scope.equals("test")) {
        addTo(artifacts, dependency);
      }
    }
  }

  /** Stores a setting as a property, unless it is empty or only refers to that same property. */
  private void put(String property, String value) {
    if (!value.isEmpty() && !value.equals("${" + property + "}")) {
      properties.put(property, value);
    }
  }

  private static void addTo(Map<String, String> versions, XmlNode dependency) {
    versions.put(nameOf(dependency), text(dependency, "version"));
  }

  private static String nameOf(XmlNode dependency) {
    return text(dependency, "groupId") + ":" + text(dependency, "artifactId");
  }

  private Build build(Path module) {
    properties.put("basedir", ".");
    properties.put("project.basedir", ".");
    Map<String, String> versions = new HashMap<>();
    artifacts.forEach(
        (artifact, version) ->
            versions.put(
                expand(artifact),
                expand(version.isEmpty() ? managed.getOrDefault(artifact, "") : version)));
    versions.put(
        ProviderDetection.HIBERNATE_PROPERTY,
        Objects.requireNonNullElse(property("hibernate.version"), ""));
    String sources = property("project.build.sourceDirectory");
    return new Build(
        Objects.requireNonNullElse(property("project.artifactId"), Folders.nameOf(module)),
        versions,
        property("project.build.sourceEncoding"),
        Build.major(property("maven.compiler.release", "maven.compiler.source", "java.version")),
        sources == null ? List.of() : List.of(module.resolve(sources).normalize()));
  }

  /** The first of the properties that has a known value. */
  private @Nullable String property(String... names) {
    for (String name : names) {
      String value = expand(properties.getOrDefault(name, ""));
      if (!value.isEmpty() && !value.contains("${")) {
        return value;
      }
    }
    return null;
  }

  private String expand(String text) {
    String expanded = text;
    for (int i = 0; i < MAX_NESTING; i++) {
      expanded =
          PROPERTY
              .matcher(expanded)
              .replaceAll(
                  use ->
                      Matcher.quoteReplacement(properties.getOrDefault(use.group(1), use.group())));
    }
    return expanded;
  }
}
