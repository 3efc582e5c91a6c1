package dev.jpalint.internal.report.issue;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.fix.Patch;
import dev.jpalint.internal.fix.Rewrite;
import dev.jpalint.internal.fix.Sources;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.report.format.Format;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Location;
import dev.jpalint.internal.report.format.ModuleReport;
import dev.jpalint.internal.report.format.Subject;
import dev.jpalint.internal.report.store.Digests;
import dev.jpalint.internal.report.store.RealPaths;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Locates the findings of a compile and renders their fixes, while the compiler is still open. */
public final class ModuleReporter {
  private final Sources sources;
  private final Locations locations;
  private final String module;
  private final Set<Format> formats;

  /** Rendering edits is most of the work, so it is done only if one of the formats needs them. */
  public ModuleReporter(Compilation compilation, Set<Format> formats) {
    this.sources = new Sources(compilation);
    this.locations = new Locations(compilation, sources);
    this.module = locations.pathOf(compilation.files().module());
    this.formats = formats;
  }

  /** Builds the report of the module. Its diffs include the unsafe fixes only if asked to. */
  public ModuleReport report(List<Finding> findings, boolean unsafeFixes) {
    return new ModuleReport(
        module,
        issuesOf(findings),
        formats.contains(Format.PATCH) ? diffsOf(findings, unsafeFixes) : List.of());
  }

  public List<Issue> issuesOf(List<Finding> findings) {
    Map<String, Integer> counts = new HashMap<>();
    List<Issue> issues = new ArrayList<>();
    for (Finding finding : findings) {
      Location location = locations.of(finding.site());
      Subject subject = subjectOf(finding.site(), location);
      issues.add(
          new Issue(
              finding.rule(),
              finding.kind(),
              finding.severity(),
              finding.message(),
              subject,
              location,
              fingerprint(finding, subject, counts),
              Repairs.of(finding.fix(), location, sources, formats)));
    }
    return issues;
  }

  private static Subject subjectOf(Site site, Location location) {
    if (site instanceof Site.InCode inCode) {
      return Subject.of(inCode.declaration());
    }
    return new Subject(location.path(), site instanceof Site.InFile inFile ? inFile.subject() : "");
  }

  /**
   * Identifies a finding across runs. A running count separates findings with the same rule and
   * subject, such as those on overloaded methods or on a key that is set twice.
   */
  private String fingerprint(Finding finding, Subject subject, Map<String, Integer> counts) {
    String scope = finding.site() instanceof Site.InCode ? module : "";
    String key = String.join("\n", scope, finding.rule(), subject.type(), subject.member());
    int count = counts.merge(key, 1, Integer::sum);
    return Digests.of((key + "\n" + count).getBytes(UTF_8));
  }

  private List<ModuleReport.Diff> diffsOf(List<Finding> findings, boolean unsafeFixes) {
    Patch patch = new Patch(sources);
    for (Finding finding : findings) {
      if (unsafeFixes || finding.fix().safe()) {
        patch.add(finding.fix());
      }
    }
    List<ModuleReport.Diff> diffs = new ArrayList<>();
    for (Rewrite rewrite : patch.rewrites()) {
      Path file = RealPaths.of(rewrite.file().path());
      String text = new String(rewrite.diff(locations.pathOf(file)), ISO_8859_1);
      diffs.add(new ModuleReport.Diff(file, text, unsafeFixes));
    }
    return diffs;
  }
}
