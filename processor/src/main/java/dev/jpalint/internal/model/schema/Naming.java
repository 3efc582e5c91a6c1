package dev.jpalint.internal.model.schema;

import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.ProgrammaticConfig;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.provider.Trait;
import dev.jpalint.internal.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the logical names in a mapping become the physical names in the database. If the naming
 * strategy is uncertain, each answer takes into account every strategy that may be in force.
 *
 * <p>The public methods may search the module for a strategy that is set in code, which is slow.
 * Call them only once comparing {@linkplain SqlNames#normalizedName normalized names} has suggested
 * a fault.
 */
public final class Naming {
  /** The strategies for names that the mapping leaves out. */
  enum Implicit {
    STANDARD,
    COMPONENT_PATH,
    CUSTOM
  }

  private enum Physical {
    AS_WRITTEN,
    OLD_SNAKE_CASE,
    SNAKE_CASE,
    /**
     * An unknown strategy. When two names are compared, it is assumed to change only case and
     * separators.
     */
    CUSTOM;

    String apply(String name) {
      return switch (this) {
        case AS_WRITTEN, CUSTOM -> name;
        case OLD_SNAKE_CASE -> SqlNames.snakeCase(name, false);
        case SNAKE_CASE -> SqlNames.isQuoted(name) ? name : SqlNames.snakeCase(name, true);
      };
    }
  }

  private final Model model;
  private final Implicit implicit;
  private final List<Physical> physical = new ArrayList<>();
  private boolean searched;

  Naming(Model model) {
    this.model = model;
    this.implicit = implicitOf(strategies("hibernate.implicit_naming_strategy"));
    if (model.platform().includesHibernate()) {
      addHibernateStrategies();
    }
    if (model.platform().includesEclipseLink()) {
      boolean customized = !model.settings().of("eclipselink.session.customizer").isEmpty();
      physical.add(customized ? Physical.CUSTOM : Physical.AS_WRITTEN);
    }
  }

  Implicit implicit() {
    return implicit;
  }

  /** Whether two logical names are one column under every strategy that may be in force. */
  public boolean surelySame(String one, String other) {
    boolean quoted = SqlNames.isQuoted(one);
    if (one.equals(other) || quoted != SqlNames.isQuoted(other)) {
      return one.equals(other);
    }
    boolean exact = quoted || isOn("hibernate.globally_quoted_identifiers");
    for (int i = 0; hasStrategy(i); i++) {
      Physical strategy = physical.get(i);
      String first = SqlNames.unquoted(strategy.apply(one));
      String second = SqlNames.unquoted(strategy.apply(other));
      if (!(exact ? first.equals(second) : first.equalsIgnoreCase(second))) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether two names that have the same normalized form are one column under some strategy that
   * may be in force.
   */
  public boolean maybeSame(String one, String other) {
    String first = SqlNames.unquoted(one);
    String second = SqlNames.unquoted(other);
    if (first.equalsIgnoreCase(second)) {
      return true;
    }
    for (int i = 0; hasStrategy(i); i++) {
      Physical strategy = physical.get(i);
      if (strategy == Physical.CUSTOM
          || strategy.apply(first).equalsIgnoreCase(strategy.apply(second))) {
        return true;
      }
    }
    return false;
  }

  /** The physical name, apart from its case; null if the strategies disagree or are unknown. */
  public @Nullable String inDatabase(String name) {
    String agreed = null;
    for (int i = 0; hasStrategy(i); i++) {
      Physical strategy = physical.get(i);
      String applied = strategy.apply(name);
      if (strategy == Physical.CUSTOM || (agreed != null && !agreed.equalsIgnoreCase(applied))) {
        return null;
      }
      agreed = agreed == null ? applied : agreed;
    }
    return agreed;
  }

  /** Whether some strategy that may be in force turns a logical name into exactly this text. */
  public boolean mayBecome(String name, String text) {
    for (int i = 0; hasStrategy(i); i++) {
      Physical strategy = physical.get(i);
      if (strategy == Physical.CUSTOM
          || SqlNames.unquoted(strategy.apply(name)).equals(SqlNames.unquoted(text))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a custom strategy may be in force. It could change a name in any way, such as by adding
   * a prefix.
   */
  public boolean isCustom() {
    for (int i = 0; hasStrategy(i); i++) {
      if (physical.get(i) == Physical.CUSTOM) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the column's logical name is certain. An implicit naming strategy that is set in code
   * could change a default name.
   */
  public boolean isSure(Column column) {
    return column.hasFixedName() || !model.mayConfigureInCode(ProgrammaticConfig.IMPLICIT_NAMING);
  }

  /** Whether the provider may be set to quote the words that the database reserves. */
  public boolean quotesKeywords() {
    return isOn("hibernate.globally_quoted_identifiers")
        || isOn("hibernate.auto_quote_keyword")
        || model.mayConfigureInCode(ProgrammaticConfig.QUOTING);
  }

  private boolean isOn(String property) {
    for (Setting setting : model.settings().of(property)) {
      if (!setting.value().equalsIgnoreCase("false")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether {@link #physical} has a strategy at this index. The slow search for a strategy set in
   * code runs only when a caller has gone through all the known strategies without an answer.
   */
  private boolean hasStrategy(int index) {
    if (index == physical.size() && !searched) {
      searched = true;
      if (model.mayConfigureInCode(ProgrammaticConfig.PHYSICAL_NAMING)) {
        physical.add(Physical.CUSTOM);
      } else if (model.mayConfigureInCode(ProgrammaticConfig.OWN_FACTORY)) {
        physical.add(Physical.AS_WRITTEN);
      }
    }
    return index < physical.size();
  }

  private void addHibernateStrategies() {
    Set<String> named = strategies("hibernate.physical_naming_strategy");
    for (String strategy : named) {
      switch (strategy) {
        case "PhysicalNamingStrategyStandardImpl" -> physical.add(Physical.AS_WRITTEN);
        case "PhysicalNamingStrategySnakeCaseImpl",
            "CamelCaseToUnderscoresNamingStrategy",
            "SpringPhysicalNamingStrategy" ->
            addSnakeCase();
        default -> physical.add(Physical.CUSTOM);
      }
    }
    if (named.isEmpty()) {
      Platform.Framework framework = model.platform().framework();
      // If the class path is known and has no framework, persistence.xml is the whole
      // configuration.
      boolean plain = model.platform().apiPackage() != null && !model.settings().units().isEmpty();
      if (framework == Platform.Framework.SPRING_BOOT
          || (framework == Platform.Framework.UNKNOWN && !plain)) {
        addSnakeCase();
      }
      if (framework != Platform.Framework.SPRING_BOOT) {
        physical.add(Physical.AS_WRITTEN);
      }
    }
  }

  private void addSnakeCase() {
    Platform platform = model.platform();
    if (platform.anyHas(Trait.MAY_IGNORE_DIGITS_IN_SNAKE_CASE)) {
      physical.add(Physical.OLD_SNAKE_CASE);
    }
    if (platform.anyHas(Trait.MAY_SPLIT_SNAKE_CASE_AT_DIGITS)) {
      physical.add(Physical.SNAKE_CASE);
    }
  }

  private static Implicit implicitOf(Set<String> named) {
    Implicit agreed = null;
    for (String strategy : named) {
      Implicit implicit =
          switch (strategy) {
            case "default",
                "jpa",
                "ImplicitNamingStrategyJpaCompliantImpl",
                "SpringImplicitNamingStrategy" ->
                Implicit.STANDARD;
            case "component-path", "ImplicitNamingStrategyComponentPathImpl" ->
                Implicit.COMPONENT_PATH;
            default -> Implicit.CUSTOM;
          };
      agreed = agreed == null || agreed == implicit ? implicit : Implicit.CUSTOM;
    }
    return agreed == null ? Implicit.STANDARD : agreed;
  }

  /**
   * The values of a strategy setting. Hibernate's and Spring's classes are shortened to their
   * simple names.
   */
  private Set<String> strategies(String property) {
    Set<String> named = new HashSet<>();
    if (model.platform().includesHibernate()) {
      for (Setting setting : model.settings().of(property)) {
        String value = setting.value().strip();
        boolean known =
            value.startsWith("org.hibernate.") || value.startsWith("org.springframework.");
        named.add(known ? Names.simple(value) : value);
      }
    }
    return named;
  }
}
