package dev.jpalint.internal.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.RulePage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SARIF 2.1.0 as GitHub's code scanning wants it, with one run for each module. */
final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

  /** GitHub refuses a file with more runs. */
  private static final int MAX_RUNS = 20;

  private final JsonWriter json;
  private final Map<String, Rule> rules = new HashMap<>();

  Sarif(JsonWriter json) {
    this.json = json;
    Rule.all().forEach(rule -> rules.put(rule.id(), rule));
  }

  void write(List<ModuleReport> modules) throws IOException {
    Map<String, List<ModuleReport>> runs = new TreeMap<>();
    modules.forEach(
        module -> runs.computeIfAbsent(module.name(), name -> new ArrayList<>()).add(module));
    if (runs.isEmpty() || runs.size() > MAX_RUNS) {
      runs.clear();
      runs.put("", modules);
    }
    json.beginObject().name("$schema").value(SCHEMA).name("version").value("2.1.0");
    json.name("runs").beginArray();
    for (Map.Entry<String, List<ModuleReport>> run : runs.entrySet()) {
      run(run.getKey(), ModuleReport.issuesOf(run.getValue()));
    }
    json.endArray().endObject();
  }

  private void run(String module, List<Issue> issues) throws IOException {
    List<String> ids = issues.stream().map(Issue::rule).distinct().sorted().toList();
    json.beginObject().name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("jpalint");
    String version = Sarif.class.getPackage().getImplementationVersion();
    if (version != null) {
      json.name("semanticVersion").value(version);
    }
    json.name("rules").beginArray();
    for (String id : ids) {
      rule(id);
    }
    json.endArray().endObject().endObject();
    // GitHub takes the id up to its last slash as the category of the analysis.
    json.name("automationDetails")
        .beginObject()
        .name("id")
        .value(module.isEmpty() ? "jpalint/" : "jpalint/" + module + "/")
        .endObject();
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    for (Issue issue : issues) {
      result(issue, ids.indexOf(issue.rule()));
    }
    json.endArray().endObject();
  }

  private void rule(String id) throws IOException {
    Rule rule = rules.get(id);
    RulePage page = rule == null ? null : RulePage.of(rule);
    String summary =
        page == null
            ? id + " is a notice on the run of jpalint; its message says what to do."
            : page.summary();
    json.beginObject().name("id").value(id).name("name").value(id);
    text("shortDescription", Markdown.toText(summary));
    text("fullDescription", Markdown.toText(summary));
    String help = page == null ? summary : Markdown.withoutLinks(page.markdown());
    json.name("help")
        .beginObject()
        .name("text")
        .value(help)
        .name("markdown")
        .value(help)
        .endObject();
    if (rule != null) {
      json.name("properties").beginObject().name("tags").beginArray();
      json.value("jpa").value(rule.usualKind().toString()).endArray().endObject();
    }
    json.endObject();
  }

  private void result(Issue issue, int ruleIndex) throws IOException {
    json.beginObject().name("ruleId").value(issue.rule()).name("ruleIndex").value(ruleIndex);
    json.name("level").value(issue.severity() == Severity.ERROR ? "error" : "warning");
    text("message", literal(issue.text()));
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    artifact(issue.location());
    region("region", issue.location().regionOrStart());
    json.endObject().endObject().endArray();
    json.name("partialFingerprints").beginObject();
    if (!issue.location().lineHash().isEmpty()) {
      json.name("primaryLocationLineHash").value(issue.location().lineHash());
    }
    json.name("jpalint/v1").value(issue.fingerprint()).endObject();
    if (issue.kind() != null) {
      json.name("properties").beginObject().name("kind").value(issue.kind().toString()).endObject();
    }
    if (!issue.repair().edits().isEmpty()) {
      fix(issue.repair(), issue.location());
    }
    json.endObject();
  }

  private void fix(Issue.Repair repair, Location location) throws IOException {
    json.name("fixes").beginArray().beginObject();
    text("description", literal(repair.advice()));
    json.name("artifactChanges").beginArray().beginObject();
    artifact(location);
    json.name("replacements").beginArray();
    for (Issue.Replacement edit : repair.edits()) {
      json.beginObject();
      region("deletedRegion", edit.region());
      if (!edit.text().isEmpty()) {
        text("insertedContent", edit.text());
      }
      json.endObject();
    }
    json.endArray().endObject().endArray();
    json.name("properties").beginObject().name("safe").value(!repair.unsafe()).endObject();
    json.endObject().endArray();
  }

  private void artifact(Location location) throws IOException {
    StringBuilder uri = new StringBuilder();
    for (byte b : location.path().getBytes(UTF_8)) {
      boolean isPlain = b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0);
      uri.append(isPlain ? String.valueOf((char) b) : String.format("%%%02X", b));
    }
    json.name("artifactLocation").beginObject().name("uri").value(uri.toString()).endObject();
  }

  private void region(String name, Region region) throws IOException {
    json.name(name).beginObject();
    json.name("startLine")
        .value(region.start().line())
        .name("startColumn")
        .value(region.start().column());
    json.name("endLine").value(region.end().line()).name("endColumn").value(region.end().column());
    json.endObject();
  }

  private void text(String name, String text) throws IOException {
    json.name(name).beginObject().name("text").value(text).endObject();
  }

  /** Keeps a user's text from being read as a placeholder or a link. */
  private static String literal(String message) {
    String text = message.replace("{", "{{").replace("}", "}}");
    return text.contains("](")
        ? text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
        : text;
  }
}
