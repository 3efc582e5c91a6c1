package dev.jpalint.precision;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the command line reported on one application. */
record Result(Application application, int entities, List<Finding> findings) {
  record Finding(Site site, String message) {}

  private static final Pattern FIRST_LINE =
      Pattern.compile(
          "(?<file>\\S.*?)(?::(?<line>\\d+))?: (?:warning|error): \\[jpalint:(?<rule>\\w+)] (?<message>.*)");
  private static final Pattern HEADLINE =
      Pattern.compile(
          "(?m)^(?:(?<findings>\\d+|No) findings?(?: in (?<entities>\\d+) entit|\\. No entity)|No entity was found)");

  /** Reads a text report, which is the one format that also counts the entities. */
  static Result parse(Application application, String report) {
    List<Finding> findings = new ArrayList<>();
    for (String line : report.lines().toList()) {
      Matcher first = FIRST_LINE.matcher(line);
      if (first.matches()) {
        String file = first.group("file").replace('\\', '/');
        Site site =
            new Site(
                application.repository(), first.group("rule"), file, number(first.group("line")));
        findings.add(new Finding(site, first.group("message")));
      }
    }
    Matcher headline = HEADLINE.matcher(report);
    if (!headline.find() || number(headline.group("findings")) != findings.size()) {
      throw new IllegalArgumentException(
          "The report on "
              + application.name()
              + " has no summary that counts its "
              + findings.size()
              + " findings");
    }
    findings.sort(Comparator.comparing(Finding::site));
    return new Result(application, number(headline.group("entities")), findings);
  }

  List<Site> sites() {
    return findings.stream().map(Finding::site).toList();
  }

  private static int number(String digits) {
    return digits == null || digits.equals("No") ? 0 : Integer.parseInt(digits);
  }
}
