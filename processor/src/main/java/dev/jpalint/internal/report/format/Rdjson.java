package dev.jpalint.internal.report.format;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.List;

/** reviewdog's format, whose columns count bytes and whose messages it posts as Markdown. */
final class Rdjson {
  private Rdjson() {}

  static void write(List<Issue> issues, JsonWriter json) throws IOException {
    json.beginObject().name("source").beginObject().name("name").value("jpalint").endObject();
    json.name("diagnostics").beginArray();
    for (Issue issue : issues) {
      diagnostic(issue, json);
    }
    json.endArray().endObject();
  }

  private static void diagnostic(Issue issue, JsonWriter json) throws IOException {
    json.beginObject().name("message").value(Markdown.of(issue.text()));
    json.name("location").beginObject().name("path").value(issue.location().path());
    Region region = issue.location().region();
    if (region != null) {
      range(region, json);
    }
    json.endObject().name("severity").value(issue.severity().name());
    json.name("code").beginObject().name("value").value(issue.rule()).endObject();
    Issue.Replacement suggestion = issue.repair().suggestion();
    if (suggestion != null) {
      json.name("suggestions").beginArray().beginObject();
      range(suggestion.region(), json);
      json.name("text").value(suggestion.text()).endObject().endArray();
    }
    json.endObject();
  }

  private static void range(Region region, JsonWriter json) throws IOException {
    json.name("range").beginObject();
    position("start", region.start(), json);
    position("end", region.end(), json);
    json.endObject();
  }

  private static void position(String name, Region.Position position, JsonWriter json)
      throws IOException {
    json.name(name)
        .beginObject()
        .name("line")
        .value(position.line())
        .name("column")
        .value(position.byteColumn())
        .endObject();
  }
}
