package dev.jpalint.internal.config;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.Selection;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rules are on, and which of them fail the build. */
public final class RuleSelection implements Selection {
  private static final String ALL = "all";

  /** One item of {@code off}, {@code warn} or {@code error}. */
  private record Choice(Option level, String name) {}

  private final Preset preset;
  private final List<Choice> choices = new ArrayList<>();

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
    if (value.option() != Option.OFF) {
      names.add(Notice.INTERNAL_ERROR.tag());
    }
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

  /** Loads the rules only when they are needed, which spares a module that has no entity. */
  private List<Rule> known() {
    if (known == null) {
      known = Rule.all();
    }
    return known;
  }

  /** The ids of all rules, on or off. */
  public List<String> ids() {
    return known().stream().map(Rule::id).toList();
  }

  /** The rules to run: those that are on for findings of some kind. */
  public List<Rule> enabled() {
    if (enabled == null) {
      enabled =
          known().stream()
              .filter(rule -> Stream.of(Kind.values()).anyMatch(kind -> isOn(rule, kind)))
              .map(rule -> rule.under(preset))
              .toList();
    }
    return enabled;
  }

  /** Whether the user wants to see a rule's findings of a kind. */
  @Override
  public boolean isOn(Rule rule, Kind kind) {
    return levelOf(rule, kind) != Option.OFF;
  }

  /** The same for a rule's id, which may come from the report of another release. */
  public boolean isOn(String ruleId, Kind kind) {
    return levelOf(ruleId, kind) != Option.OFF;
  }

  /**
   * Whether the user wants to see a finding although it is latent: under {@code strict}, where its
   * rule is named, or where {@code warn} names its kind or {@code all}. Under {@code error}, a kind
   * or {@code all} only raises what is shown.
   */
  @Override
  public boolean showsLatent(String ruleId, Kind kind) {
    for (Choice choice : choices) {
      boolean namesGroup = choice.name().equals(ALL) || choice.name().equals(kind.toString());
      if (choice.name().equals(ruleId) || (namesGroup && choice.level() == Option.WARN)) {
        return true;
      }
    }
    return preset == Preset.STRICT;
  }

  /**
   * Whether the options raise a finding to an error. Of the notices, they can raise only
   * InternalError.
   *
   * @param kind null for a notice
   */
  public boolean isError(String ruleId, @Nullable Kind kind) {
    Option level = kind == null ? chosenLevel(ruleId, Option.WARN, false) : levelOf(ruleId, kind);
    return level == Option.ERROR;
  }

  /** The finding, as an error if the options raise it. */
  public Finding withLevel(Finding finding) {
    return isError(finding.rule(), finding.kind()) ? finding.withSeverity(Severity.ERROR) : finding;
  }

  private Option levelOf(String ruleId, Kind kind) {
    for (Rule rule : known()) {
      if (rule.id().equals(ruleId)) {
        return levelOf(rule, kind);
      }
    }
    return Option.OFF;
  }

  /** A rule's id beats a kind, a kind beats {@code all}, and that beats the preset. */
  private Option levelOf(Rule rule, Kind kind) {
    Option level = preset.includes(rule) ? Option.WARN : Option.OFF;
    level = chosenLevel(ALL, level, true);
    level = chosenLevel(kind.toString(), level, true);
    return chosenLevel(rule.id(), level, false);
  }

  /**
   * The level that the options give to a name, or else the level so far.
   *
   * @param isGroup whether the name stands for many rules. Under {@code error} it then raises only
   *     those that are on.
   */
  private Option chosenLevel(String name, Option soFar, boolean isGroup) {
    Option level = soFar;
    for (Choice choice : choices) {
      boolean staysOff = isGroup && choice.level() == Option.ERROR && level == Option.OFF;
      if (choice.name().equals(name) && !staysOff) {
        level = choice.level();
      }
    }
    return level;
  }
}
