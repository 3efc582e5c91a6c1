package dev.jpalint.internal.cli;

import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.RulePage;
import dev.jpalint.internal.text.Wording;
import java.util.List;

/** The output of {@code --list-rules} and {@code --explain}. */
final class RuleHelp {
  private RuleHelp() {}

  static String list() {
    List<Rule> rules = Rule.all();
    int width = rules.stream().mapToInt(rule -> rule.id().length()).max().orElseThrow();
    String row = "%-" + width + "s  %-11s  %-11s  %s\n";
    StringBuilder text = new StringBuilder(row.formatted("RULE", "KIND", "PRESET", "SUMMARY"));
    for (Rule rule : rules) {
      text.append(
          row.formatted(rule.id(), rule.usualKind(), rule.preset(), RulePage.of(rule).summary()));
    }
    return text.toString();
  }

  /** The page of a rule, named by its id or by its tag as findings show it. */
  static String page(String name) {
    String id = name.replaceAll("^\\[?jpalint:|]$", "");
    List<Rule> rules = Rule.all();
    for (Rule rule : rules) {
      if (rule.id().equalsIgnoreCase(id)) {
        return RulePage.of(rule).markdown().replaceAll("(<!--.*-->\n)+\n?", "")
            + "\nKind: "
            + rule.usualKind()
            + ". On from the preset "
            + rule.preset()
            + ".\n";
      }
    }
    for (Notice notice : Notice.values()) {
      if (notice.tag().equalsIgnoreCase(id)) {
        throw new BadInput(
            notice.tag() + " is a notice on the run, and no rule: its fix line says what to do.");
      }
    }
    throw new BadInput(
        Wording.quote(id)
            + " is no rule: did you mean "
            + Wording.nearest(id, rules.stream().map(Rule::id).toList())
            + "? --list-rules shows them all.");
  }
}
