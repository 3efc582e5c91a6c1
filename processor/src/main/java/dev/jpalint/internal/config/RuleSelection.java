package dev.jpalint.internal.config;

import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which rules are on, and which of them fail the build. */
public final class RuleSelection {
  private static final String ALL = "all";

  /** One item of {@code off}, {@code warn} or {@code error}. */
  private record Choice(Option level, String name) {}

  private final Preset preset;
  private final List<Choice> choices = new ArrayList<>();
  private final Set<String> errors = new HashSet<>();
  private @Nullable List<Rule> known;
  private @Nullable List<Rule> enabled;

  RuleSelection(Map<Option, OptionValue> values) {
    OptionValue chosen = values.get(Option.PRESET);
    preset =
        chosen == null
            ? Preset.RECOMMENDED
            : chosen.oneOf(
                Map.of(
                    "core",
                    Preset.CORE,
                    "recommended",
                    Preset.RECOMMENDED,
                    "strict",
                    Preset.STRICT));
    // Among equals the later choice wins, so the compiler's options come after the file's.
    for (boolean fromFile : new boolean[] {true, false}) {
      Map<String, Option> seen = new HashMap<>();
      for (Option level : List.of(Option.OFF, Option.WARN, Option.ERROR)) {
        OptionValue value = values.get(level);
        if (value != null && value.isFromFile() == fromFile) {
          addChoices(value, seen);
        }
      }
    }
  }

  private void addChoices(OptionValue value, Map<String, Option> seen) {
    List<String> names = new ArrayList<>(ids());
    names.add(ALL);
    for (Kind kind : Kind.values()) {
      names.add(kind.toString());
    }
    for (String name : value.items()) {
      if (!names.contains(name)) {
        throw value.error(
            Wording.quote(name)
                + " in the option "
                + value.option()
                + " is no rule or kind of rule.",
            "did you mean " + Wording.nearest(name, names) + "?");
      }
      Option earlier = seen.put(name, value.option());
      if (earlier != null && earlier != value.option() && ids().contains(name)) {
        throw value.error(
            name + " stands in both " + earlier + " and " + value.option() + ".",
            "take it out of one of them");
      }
      choices.add(new Choice(value.option(), name));
    }
  }

  /** The rules are loaded on demand, which a module with no entity never makes. */
  private List<Rule> known() {
    if (known == null) {
      known = Rule.all();
    }
    return known;
  }

  /** The ids of all rules, on or off. */
  public List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (Rule rule : known()) {
      ids.add(rule.id());
    }
    return ids;
  }

  public List<Rule> enabled() {
    if (enabled == null) {
      enabled = new ArrayList<>();
      for (Rule rule : known()) {
        Option level = levelOf(rule);
        if (level != Option.OFF) {
          enabled.add(rule.under(preset));
        }
        if (level == Option.ERROR) {
          errors.add(rule.id());
        }
      }
    }
    return enabled;
  }

  public boolean isError(String ruleId) {
    return !enabled().isEmpty() && errors.contains(ruleId);
  }

  private Option levelOf(Rule rule) {
    Option level = preset.includes(rule) ? Option.WARN : Option.OFF;
    for (String name : List.of(ALL, rule.kind().toString(), rule.id())) {
      for (Choice choice : choices) {
        boolean onlyRaises = choice.level() == Option.ERROR && !name.equals(rule.id());
        if (choice.name().equals(name) && !(onlyRaises && level == Option.OFF)) {
          level = choice.level();
        }
      }
    }
    return level;
  }
}
