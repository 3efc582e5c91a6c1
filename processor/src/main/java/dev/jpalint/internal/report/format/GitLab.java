package dev.jpalint.internal.report.format;

import com.google.gson.stream.JsonWriter;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.finding.Severity;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** GitLab's Code Quality report. GitLab stops at the first entry that lacks a field. */
final class GitLab {
  private GitLab() {}

  static void write(List<Issue> issues, JsonWriter json) throws IOException {

    json.beginArray();
    for (Issue issue : issues) {
      json.beginObject().name("check_name").value(issue.rule());
      json.name("description").value(issue.text().replace('\n', ' '));
      json.name("fingerprint").value(issue.fingerprint());
      json.name("severity").value(severity(issue));
      json.name("location").beginObject().name("path").value(issue.location().path());
      json.name("lines")
          .beginObject()
          .name("begin")
          .value(issue.location().regionOrStart().start().line());
      json.endObject().endObject().endObject();
    }
    json.endArray();
  }

  private static String severity(Issue issue) {
    if (issue.severity() == Severity.ERROR) {
      return "blocker";
    }
    return switch (Objects.requireNonNullElse(issue.kind(), Kind.DESIGN)) {
      case BROKEN -> "critical";
      case DATA -> "major";
      case PERFORMANCE -> "minor";
      case DESIGN -> "info";
    };
  }
}
