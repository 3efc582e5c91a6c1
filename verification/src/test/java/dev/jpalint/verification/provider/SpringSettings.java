package dev.jpalint.verification.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.testing.Example;
import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.YamlPropertiesFactoryBean;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.util.PropertyPlaceholderHelper;

/**
 * The settings in an example's {@code application.properties} and {@code application.yml}. Keys
 * must be in kebab case, and profiles are not supported.
 */
final class SpringSettings {
  private static final PropertyPlaceholderHelper PLACEHOLDERS =
      new PropertyPlaceholderHelper("${", "}", ":", null, true);

  private final Properties properties = new Properties();

  SpringSettings(Example example) throws IOException {
    for (String path : List.of("res/application.yaml", "res/application.yml")) {
      YamlPropertiesFactoryBean yaml = new YamlPropertiesFactoryBean();
      yaml.setResources(
          new ByteArrayResource(example.files().getOrDefault(path, "").getBytes(UTF_8)));
      yaml.getObject().forEach((key, value) -> properties.put(key, value.toString()));
    }
    properties.load(
        new StringReader(example.files().getOrDefault("res/application.properties", "")));
  }

  /** The value with its placeholders resolved. The items of a YAML list are joined by commas. */
  String get(String key, String byDefault) {
    String value = properties.getProperty(key, properties.getProperty(key + "[0]"));
    if (value == null) {
      return byDefault;
    }
    StringBuilder items = new StringBuilder(value);
    for (int i = 1; properties.containsKey(key + "[" + i + "]"); i++) {
      items.append(',').append(properties.getProperty(key + "[" + i + "]"));
    }
    return PLACEHOLDERS.replacePlaceholders(items.toString(), properties);
  }

  boolean isOn(String key, boolean byDefault) {
    return Boolean.parseBoolean(get(key, Boolean.toString(byDefault)));
  }

  List<String> list(String key, String byDefault) {
    return Stream.of(get(key, byDefault).split(",", -1))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  /** The settings whose keys start with a prefix, by the rest of their keys. */
  Map<String, String> below(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String key : properties.stringPropertyNames()) {
      if (key.startsWith(prefix)) {
        found.put(key.substring(prefix.length()), get(key, ""));
      }
    }
    return found;
  }
}
