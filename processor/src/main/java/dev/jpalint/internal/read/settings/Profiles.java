package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out which settings of Spring Boot or Quarkus are in force by default and in production. */
final class Profiles {
  private static final String DEFAULT = "default";
  private static final int MAX_EXPANSIONS = 5;
  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\$\\{(?<key>[^:]*)(?::(?<default>.*))?}", Pattern.DOTALL);
  private static final Set<String> PRODUCTION = Set.of("live", "prd", "prod", "production");
  private static final Set<String> DEVELOPMENT =
      Set.of(
          "ci",
          "demo",
          "dev",
          "development",
          "it",
          "local",
          "non",
          "pre",
          "test",
          "testing",
          "tests");

  /** One entry, with the profile expression that it depends on. */
  private record Line(
      PropertiesFile.Entry entry, String key, @Nullable String condition, Path file) {
    Setting as(String property, String value, boolean isImplied) {
      return new Setting(property, entry.key(), value, file, entry.line(), isImplied);
    }
  }

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> productionProfiles = new TreeSet<>();
  private @Nullable String framework;

  Profiles(List<Document> documents) {
    for (Document document : documents) {
      String condition = conditionOf(document);
      for (PropertiesFile.Entry entry : document.entriesWithListsJoined()) {
        String key = entry.key();
        int dot = key.indexOf('.');
        boolean prefixed = key.startsWith("%") && dot > 0;
        add(
            new Line(
                entry,
                prefixed ? key.substring(dot + 1) : key,
                prefixed ? key.substring(1, dot) : condition,
                document.file()));
      }
    }
  }

  /** Whether the profile is the default one, or has a name that suggests production. */
  static boolean mayRunInProduction(String profile) {
    return profile.equals(DEFAULT)
        || (!Collections.disjoint(Names.words(profile), PRODUCTION) && !isForDevelopment(profile));
  }

  /** Whether the name of a profile or a persistence unit suggests development or testing. */
  static boolean isForDevelopment(String name) {
    return !Collections.disjoint(Names.words(name), DEVELOPMENT);
  }

  private static @Nullable String conditionOf(Document document) {
    StringJoiner profiles = new StringJoiner(",");
    for (PropertiesFile.Entry entry : document.entries()) {
      String key = PropertyNames.relax(entry.key());
      if (key.equals("spring.config.activate.onprofile") || key.equals("spring.profiles")) {
        profiles.add(entry.value());
      }
    }
    return profiles.length() == 0 ? document.profile() : profiles.toString();
  }

  private void add(Line line) {
    lines.add(line);
    if (line.key().startsWith("spring.") || line.key().startsWith("quarkus.")) {
      framework =
          "quarkus".equals(framework)
              ? framework
              : line.key().substring(0, line.key().indexOf('.'));
    }
    if (line.condition() != null) {
      for (String profile : line.condition().split("[,|&()\\s]+", -1)) {
        if (!profile.startsWith("!") && !profile.equals(DEFAULT) && mayRunInProduction(profile)) {
          productionProfiles.add(profile);
        }
      }
    }
  }

  /** {@code spring} or {@code quarkus}, going by the keys; null if no key has either prefix. */
  @Nullable String framework() {
    return framework;
  }

  /**
   * The settings of each production profile, followed by those that apply when no profile is
   * chosen. For a packaged Quarkus application, that is the profile {@code prod}.
   */
  List<Deployment> deployments() {
    if (lines.isEmpty()) {
      return List.of();
    }
    Set<String> profiles = new LinkedHashSet<>(productionProfiles);
    profiles.add("quarkus".equals(framework) ? "prod" : DEFAULT);
    return profiles.stream().map(this::deployment).toList();
  }

  private Deployment deployment(String profile) {
    Map<String, Line> effective = new LinkedHashMap<>();
    for (Line line : lines) {
      if (line.condition() == null) {
        effective.put(PropertyNames.relax(line.key()), line);
      }
    }
    // The entries of the profile come second, so that they replace the unconditional ones.
    for (Line line : lines) {
      if (line.condition() != null && matchesProfile(line.condition(), profile)) {
        effective.put(PropertyNames.relax(line.key()), line);
      }
    }
    Map<String, String> values = new HashMap<>();
    for (Map.Entry<String, Line> line : effective.entrySet()) {
      values.put(line.getKey(), line.getValue().entry().value());
    }
    List<Setting> settings = new ArrayList<>();
    for (Line line : effective.values()) {
      String value = expand(line.entry().value(), effective);
      String property = PropertyNames.ofFramework(line.key(), value);
      String schemaProperty = SchemaKeys.propertyOf(line.key(), values);
      if (schemaProperty != null && !isOverruled(line, schemaProperty, effective)) {
        settings.add(
            line.as(
                schemaProperty,
                SchemaKeys.valueFor(line.key(), line.entry().value(), values),
                property == null));
      }
      if (property != null
          && !property.equals(schemaProperty)
          && !isOverruled(line, property, effective)) {
        settings.add(line.as(property, PropertyNames.valueFor(line.key(), value), false));
      }
    }
    return new Deployment(settings);
  }

  /**
   * Whether {@code spring.jpa.properties} sets the same provider property, which takes precedence
   * over Spring's own key for it.
   */
  private static boolean isOverruled(Line line, String property, Map<String, Line> effective) {
    String passedThrough = PropertyNames.relax("spring.jpa.properties." + property);
    return effective.containsKey(passedThrough)
        && !PropertyNames.relax(line.key()).equals(passedThrough);
  }

  /**
   * Whether a list of profile expressions matches the profile. A negated production or default
   * profile, as in {@code !prod}, marks development settings and never matches. Any other negation,
   * such as {@code !dev}, always matches.
   */
  private static boolean matchesProfile(String condition, String profile) {
    for (String alternative : condition.split("[,|]", -1)) {
      boolean allTermsMatch = true;
      for (String term : alternative.split("&", -1)) {
        String name = term.replaceAll("[()!\\s]", "");
        allTermsMatch &= term.contains("!") ? !mayRunInProduction(name) : name.equals(profile);
      }
      if (allTermsMatch) {
        return true;
      }
    }
    return false;
  }

  /**
   * Expands a value that consists of one placeholder, such as {@code ${key:default}}. The default
   * is used if the key is not set.
   */
  private static String expand(String value, Map<String, Line> effective) {
    String expanded = value;
    for (int step = 0; step < MAX_EXPANSIONS; step++) {
      Matcher placeholder = PLACEHOLDER.matcher(expanded);
      if (!placeholder.matches()) {
        break;
      }
      Line referred = effective.get(PropertyNames.relax(placeholder.group("key")));
      String replacement =
          referred == null ? placeholder.group("default") : referred.entry().value();
      if (replacement == null) {
        break;
      }
      expanded = replacement;
    }
    return expanded;
  }
}
