package dev.jpalint.internal.config;

import dev.jpalint.internal.finding.InputException;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.model.Database;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.ProviderOption;
import dev.jpalint.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every option of one run, checked and with its default filled in. */
public final class Config {
  private static final String FILE_NAME = "jpalint.properties";

  private final Map<Option, OptionValue> values;
  private final Path module;
  private final RuleSelection rules;
  private final Globs exclude;
  private final @Nullable List<Provider> providers;
  private final @Nullable Database database;
  private final @Nullable Boolean enhanced;
  private final Set<Option> updates = EnumSet.noneOf(Option.class);
  private final boolean unsafeFixes;
  private final @Nullable List<Path> migrations;

  private Config(Map<Option, OptionValue> values, Path module) {
    this.values = values;
    this.module = module;
    this.rules = new RuleSelection(values);
    this.exclude = new Globs(items(Option.EXCLUDE));
    this.providers = parseProviders(unlessAuto(Option.PROVIDER));
    this.database = parseDatabase(unlessAuto(Option.DATABASE));
    OptionValue flag = unlessAuto(Option.ENHANCED);
    this.enhanced = flag == null ? null : flag.oneOf(Map.of("true", true, "false", false));
    OptionValue update = values.get(Option.UPDATE);
    if (update != null) {
      for (String file : update.items()) {
        updates.add(
            update.choose(file, Map.of("baseline", Option.BASELINE, "enumLock", Option.ENUM_LOCK)));
      }
    }
    OptionValue fixes = values.get(Option.FIXES);
    this.unsafeFixes = fixes != null && fixes.oneOf(Map.of("safe", false, "all", true));
    this.migrations = parseMigrations(unlessAuto(Option.MIGRATIONS));
  }

  /**
   * Reads the nearest {@code jpalint.properties} and overrides it with the given options. An empty
   * value resets an option to its default.
   *
   * @throws InputException for an unknown key, value or rule
   */
  public static Config load(Map<String, String> options, Path module) {
    Map<Option, OptionValue> values = new EnumMap<>(Option.class);
    Path file = Folders.findUpToRepository(module, FILE_NAME);
    if (file != null) {
      for (PropertiesFile.Entry entry : read(file)) {
        Site site = new Site.InFile(file, entry.line(), entry.key());
        put(values, entry.key(), entry.value(), site, Objects.requireNonNull(file.getParent()));
      }
    }
    for (Map.Entry<String, String> option : options.entrySet()) {
      put(values, option.getKey(), option.getValue(), new Site.Nowhere(), module);
    }
    return new Config(values, module);
  }

  private static List<PropertiesFile.Entry> read(Path file) {
    try {
      return PropertiesFile.parse(TextFile.read(file));
    } catch (IOException e) {
      throw new InputException(
          Notice.INVALID_OPTION.at(
              new Site.InFile(file, 0, ""),
              "The options cannot be read: " + TextFile.reason(e) + ".",
              "save the file as UTF-8 text with one KEY=VALUE on each line"));
    }
  }

  private static void put(
      Map<Option, OptionValue> values, String key, String text, Site site, Path folder) {
    Option option = Option.named(key, site);
    if (text.isBlank()) {
      values.remove(option);
    } else {
      values.put(option, new OptionValue(option, text.strip(), site, folder));
    }
  }

  private @Nullable OptionValue unlessAuto(Option option) {
    OptionValue value = values.get(option);
    return value == null || value.text().equalsIgnoreCase("auto") ? null : value;
  }

  private static @Nullable List<Provider> parseProviders(@Nullable OptionValue value) {
    if (value == null) {
      return null;
    }
    Provider minorVersion = ProviderOption.minorVersion(value.text());
    if (minorVersion != null) {
      return List.of(minorVersion);
    }
    Map<String, List<Provider>> choices = ProviderOption.choices();
    choices.put("auto", List.of());
    return value.oneOf(choices);
  }

  private static @Nullable Database parseDatabase(@Nullable OptionValue value) {
    if (value == null) {
      return null;
    }
    Map<String, Database> choices = new HashMap<>();
    for (Database database : Database.values()) {
      choices.put(database.name().toLowerCase(Locale.ROOT), database);
    }
    choices.put("auto", Database.UNKNOWN);
    return value.oneOf(choices);
  }

  private static @Nullable List<Path> parseMigrations(@Nullable OptionValue value) {
    if (value == null) {
      return null;
    } else if (value.text().equalsIgnoreCase("none")) {
      return List.of();
    }
    List<Path> paths = value.existingPaths();
    for (Path path : paths) {
      String name = Folders.nameOf(path).toLowerCase(Locale.ROOT);
      String extension = name.substring(name.lastIndexOf('.') + 1);
      if (!Files.isDirectory(path)
          && !List.of("sql", "xml", "yaml", "yml", "json").contains(extension)) {
        throw value.error(
            "The option migrations names "
                + Wording.quote(Folders.nameOf(path))
                + ", which is no script or changelog.",
            "name a folder of Flyway scripts, a Liquibase changelog or an SQL file");
      }
    }
    return paths;
  }

  private List<String> items(Option option) {
    OptionValue value = values.get(option);
    return value == null ? List.of() : value.items();
  }

  /** The folder of the module that these options are for. */
  public Path module() {
    return module;
  }

  public RuleSelection rules() {
    return rules;
  }

  /** Whether the user wants no findings on a class, by its name or that of an enclosing class. */
  public boolean excludes(JavaClass javaClass) {
    for (JavaClass level = javaClass; level != null; level = level.enclosing()) {
      if (exclude.match(level.qualifiedName())) {
        return true;
      }
    }
    return false;
  }

  /** The providers that the user chose; null if the class path decides. */
  public @Nullable List<Provider> providers() {
    return providers;
  }

  /** The database that the user chose; null if the settings and the driver decide. */
  public @Nullable Database database() {
    return database;
  }

  /** Whether the user says that enhancement or weaving is on; null if they do not say. */
  public @Nullable Boolean enhanced() {
    return enhanced;
  }

  /**
   * The auto-applied converters that the user declares because the compile cannot find them. Each
   * item is the name of a converter, or a glob of the types that it converts.
   */
  public List<String> converters() {
    return items(Option.CONVERTERS);
  }

  public List<String> naturalKeyWords() {
    return items(Option.NATURAL_KEY_WORDS);
  }

  /** The script folders, changelogs and SQL files that the user names; null if jpalint looks. */
  public @Nullable List<Path> migrations() {
    return migrations;
  }

  /** The file that an option names, if it is set. */
  public @Nullable Path file(Option option) {
    OptionValue value = values.get(option);
    return value == null ? null : value.path();
  }

  /** Whether this run rewrites the {@link Option#BASELINE} or the {@link Option#ENUM_LOCK}. */
  public boolean updates(Option file) {
    return updates.contains(file);
  }

  /** Whether a patch also holds the fixes that change stored data, the schema or loading. */
  public boolean unsafeFixes() {
    return unsafeFixes;
  }
}
