package dev.jpalint.internal.report.format;

import com.google.gson.stream.JsonWriter;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Rule;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** GitLab's Code Quality report. GitLab stops at the first entry that lacks a field. */
final class GitLab {
  private GitLab() {}

  static void write(List<Issue> issues, JsonWriter json) throws IOException {
    Map<String, Kind> kinds = Rule.all().stream().collect(Collectors.toMap(Rule::id, Rule::kind));
    json.beginArray();
    for (Issue issue : issues) {
      json.beginObject().name("check_name").value(issue.rule());
      json.name("description").value(issue.text().replace('\n', ' '));
      json.name("fingerprint").value(issue.fingerprint());
      json.name("severity").value(severity(issue, kinds.getOrDefault(issue.rule(), Kind.DESIGN)));
      json.name("location").beginObject().name("path").value(issue.place().path());
      json.name("lines")
          .beginObject()
          .name("begin")
          .value(issue.place().regionOrStart().start().line());
      json.endObject().endObject().endObject();
    }
    json.endArray();
  }

  private static String severity(Issue issue, Kind kind) {
    if (issue.severity() == Severity.ERROR) {
      return "blocker";
    }
    return switch (kind) {
      case BROKEN -> "critical";
      case DATA -> "major";
      case PERFORMANCE -> "minor";
      case DESIGN -> "info";
    };
  }
}
