package dev.jpalint.internal.read.settings;

import dev.jpalint.internal.config.PropertiesFile;
import dev.jpalint.internal.model.settings.Deployment;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
      PropertiesFile.Entry entry, String key, @Nullable String condition, Path file) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> productionProfiles = new TreeSet<>();
  private @Nullable String framework;

  Profiles(List<Document> documents) {
    for (Document document : documents) {
      String condition = conditionOf(document);
      for (PropertiesFile.Entry entry : document.entries()) {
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

  /** Whether a profile's name says that it is for production, or that it needs no activation. */
  static boolean mayRunInProduction(String profile) {
    return profile.equals(DEFAULT)
        || (!Collections.disjoint(Names.words(profile), PRODUCTION) && !isForDevelopment(profile));
  }

  /** Whether the name of a profile or a unit says that it is not for production. */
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

  /** {@code spring} or {@code quarkus}, if the keys tell. */
  @Nullable String framework() {
    return framework;
  }

  /**
   * Production first. A packaged Quarkus application runs as {@code prod} unless told otherwise.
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
    Map<String, Line> inForce = new LinkedHashMap<>();
    for (Line line : lines) {
      if (line.condition() == null) {
        inForce.put(PropertyNames.relax(line.key()), line);
      }
    }
    // The entries of the profile come second, so that they replace the unconditional ones.
    for (Line line : lines) {
      if (line.condition() != null && holds(line.condition(), profile)) {
        inForce.put(PropertyNames.relax(line.key()), line);
      }
    }
    List<Setting> settings = new ArrayList<>();
    for (Line line : inForce.values()) {
      String value = expand(line.entry().value(), inForce);
      String property = PropertyNames.ofFramework(line.key(), value);
      if (property != null && !isOverruled(line, property, inForce)) {
        settings.add(
            new Setting(
                property,
                line.entry().key(),
                PropertyNames.valueFor(line.key(), value),
                line.file(),
                line.entry().line()));
      }
    }
    return new Deployment(settings);
  }

  /** Spring lets a property that is passed through to the provider beat its own key for it. */
  private static boolean isOverruled(Line line, String property, Map<String, Line> inForce) {
    String passedThrough = PropertyNames.relax("spring.jpa.properties." + property);
    return inForce.containsKey(passedThrough)
        && !PropertyNames.relax(line.key()).equals(passedThrough);
  }

  /**
   * Whether a list of profile expressions holds. A negation alone, as in {@code !prod}, marks what
   * is not meant for the profile that it names, and so holds in production only.
   */
  private static boolean holds(String condition, String profile) {
    for (String alternative : condition.split("[,|]", -1)) {
      boolean all = true;
      for (String term : alternative.split("&", -1)) {
        String name = term.replaceAll("[()!\\s]", "");
        all &= term.contains("!") ? !mayRunInProduction(name) : name.equals(profile);
      }
      if (all) {
        return true;
      }
    }
    return false;
  }

  /** Fills in a value that is one placeholder, from another key or else from its own default. */
  private static String expand(String value, Map<String, Line> inForce) {
    String expanded = value;
    for (int step = 0; step < MAX_EXPANSIONS; step++) {
      Matcher placeholder = PLACEHOLDER.matcher(expanded);
      if (!placeholder.matches()) {
        break;
      }
      Line referred = inForce.get(PropertyNames.relax(placeholder.group("key")));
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
