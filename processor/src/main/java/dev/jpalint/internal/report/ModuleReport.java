package dev.jpalint.internal.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.fix.Patch;
import dev.jpalint.internal.fix.Rewrite;
import dev.jpalint.internal.fix.Sources;
import dev.jpalint.internal.read.Compilation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the reports say of one module. A {@link Format} merges any number of them.
 *
 * @param name the module's folder from the root of the repository, which is empty for the root
 * @param diffs the module's part of the patch
 */
public record ModuleReport(String name, List<Issue> issues, List<Diff> diffs) {

  /**
   * All fixes to one file.
   *
   * @param file the real path
   * @param text a unified diff, with one character for each of its bytes
   * @param unsafe whether it may hold an unsafe fix
   */
  public record Diff(Path file, String text, boolean unsafe) {}

  /**
   * Locates findings and renders their fixes, for which the compiler must still be open.
   *
   * @param unsafeFixes whether the diffs also hold the fixes that change data, schema or loading
   */
  public static ModuleReport of(
      List<Finding> findings, Compilation compilation, boolean unsafeFixes) {
    return of(findings, compilation, unsafeFixes, EnumSet.allOf(Format.class));
  }

  /** Renders only the edits that some formats need, which is most of the work. */
  static ModuleReport of(
      List<Finding> findings, Compilation compilation, boolean unsafeFixes, Set<Format> formats) {
    Sources sources = new Sources(compilation);
    Places places = new Places(compilation, sources);
    String name = places.pathOf(compilation.files().module());
    Map<String, Integer> counts = new HashMap<>();
    List<Issue> issues = new ArrayList<>();
    Patch patch = new Patch(sources);
    for (Finding finding : findings) {
      Place place = places.of(finding.site());
      Subject subject = subjectOf(finding.site(), place);
      String key =
          String.join(
              "\n",
              finding.site() instanceof Site.InCode ? name : "",
              finding.rule(),
              subject.type(),
              subject.member());
      // Overloads of a method, and a key that is set twice, have the same subject.
      String fingerprint =
          Digests.of((key + "\n" + counts.merge(key, 1, Integer::sum)).getBytes(UTF_8));
      issues.add(
          new Issue(
              finding.rule(),
              finding.severity(),
              finding.message(),
              subject,
              place,
              fingerprint,
              Repairs.of(finding.fix(), place, sources, formats)));
      if (formats.contains(Format.PATCH) && (unsafeFixes || finding.fix().safe())) {
        patch.add(finding.fix());
      }
    }
    return new ModuleReport(
        name,
        issues,
        patch.rewrites().stream().map(rewrite -> diffOf(rewrite, places, unsafeFixes)).toList());
  }

  private static Subject subjectOf(Site site, Place place) {
    if (site instanceof Site.InCode inCode) {
      return Subject.of(inCode.declaration());
    }
    return new Subject(place.path(), site instanceof Site.InFile inFile ? inFile.subject() : "");
  }

  private static Diff diffOf(Rewrite rewrite, Places places, boolean unsafe) {
    Path file = RealPaths.of(rewrite.file().path());
    return new Diff(file, new String(rewrite.diff(places.pathOf(file)), ISO_8859_1), unsafe);
  }

  /** The issues of all modules by path and position, each of them once. */
  public static List<Issue> issuesOf(List<ModuleReport> modules) {
    Set<String> seen = new HashSet<>();
    return modules.stream()
        .flatMap(module -> module.issues().stream())
        .sorted(
            Comparator.comparing((Issue issue) -> issue.place().path())
                .thenComparingInt(issue -> issue.place().regionOrStart().start().line())
                .thenComparingInt(issue -> issue.place().regionOrStart().start().column())
                .thenComparing(Issue::rule)
                .thenComparing(Issue::message))
        .filter(issue -> seen.add(issue.fingerprint()))
        .toList();
  }
}
