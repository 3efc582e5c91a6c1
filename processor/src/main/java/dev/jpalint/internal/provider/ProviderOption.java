package dev.jpalint.internal.provider;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The values of the option {@code provider}. */
public final class ProviderOption {
  static final Provider HIBERNATE_5 = TestedRelease.HIBERNATE_5_6.provider();
  static final Provider HIBERNATE_6 = TestedRelease.HIBERNATE_6_6.provider();
  static final Provider HIBERNATE_7 = TestedRelease.HIBERNATE_7_4.provider();
  static final Provider ECLIPSELINK = TestedRelease.ECLIPSELINK_5_0.provider();

  /** The providers that a portable mapping must suit. */
  public static final List<Provider> PORTABLE =
      List.of(HIBERNATE_5, HIBERNATE_6, HIBERNATE_7, ECLIPSELINK);

  private static final Pattern MINOR_VERSION = Pattern.compile("(?i)hibernate(\\d\\.\\d{1,2})");

  private static final Map<String, List<Provider>> CHOICES = buildChoices();

  private ProviderOption() {}

  /**
   * The values that name no minor version, and those of the tested releases, in a copy that the
   * caller may modify.
   */
  public static Map<String, List<Provider>> choices() {
    return new HashMap<>(CHOICES);
  }

  /**
   * The release that stands for a major version of Hibernate, such as {@code 6}; null if none does.
   */
  static @Nullable Provider ofHibernateMajor(String major) {
    List<Provider> providers = CHOICES.get("hibernate" + major);
    return providers == null ? null : providers.get(0);
  }

  private static Map<String, List<Provider>> buildChoices() {
    Map<String, List<Provider>> choices = new HashMap<>();
    for (TestedRelease release : TestedRelease.values()) {
      Provider provider = release.provider();
      choices.put(provider.optionValue(), List.of(provider));
      if (provider.isHibernate()) {
        choices.put("hibernate" + provider.version().major(), List.of(provider));
      }
    }
    // A major version that users could name before keeps its meaning when a newer minor is tested.
    choices.put("hibernate7", List.of(HIBERNATE_7));
    choices.put("portable", PORTABLE);
    return Map.copyOf(choices);
  }

  /** The provider for a value such as {@code hibernate6.3}, if its major version is a known one. */
  public static @Nullable Provider minorVersion(String value) {
    Matcher version = MINOR_VERSION.matcher(value);
    Provider provider = version.matches() ? Provider.hibernate(version.group(1)) : null;
    return provider != null && CHOICES.containsKey("hibernate" + provider.version().major())
        ? provider
        : null;
  }
}
