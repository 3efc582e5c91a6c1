package dev.jpalint.internal.report.baseline;

import dev.jpalint.internal.finding.Finding;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.read.Compilation;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Subject;
import dev.jpalint.internal.report.issue.Locations;
import dev.jpalint.internal.report.store.Coverage;
import dev.jpalint.internal.report.store.LineFile;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.rule.drift.EnumDrift;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The file of findings that a project has accepted, by rule, type and member. */
public final class Baseline {
  private static final String FORMAT = "jpalint-baseline";
  private static final String PURPOSE =
      "Findings that are accepted for now. Rewrite this file with the option update=baseline.";
  private static final String NONE = "-";

  /**
   * An accepted finding. The source file plays no part in matching. An update uses it to tell
   * whether the compile covered the entry, and whether the file has been deleted.
   */
  private record Entry(String rule, Subject subject, @Nullable Path source) {
    String key() {
      return rule + " " + subject.type() + " " + subject.member();
    }
  }

  private final LineFile file;
  private final Compilation compilation;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> keys = new HashSet<>();

  /**
   * Reads a baseline, which is empty if its file does not exist.
   *
   * @throws InputException if the file cannot be trusted
   */
  public Baseline(Path path, Compilation compilation) {
    this.file = LineFile.read(path, FORMAT);
    this.compilation = compilation;
    for (LineFile.Row row : file.rows()) {
      List<String> fields = row.fields();
      if (fields.size() != 4) {
        throw file.damagedLine(row.line(), "it must hold a rule, a type, a member and a file");
      }
      Subject subject = new Subject(fields.get(1), fields.get(2).equals(NONE) ? "" : fields.get(2));
      Path source = fields.get(3).equals(NONE) ? null : file.resolve(row.line(), fields.get(3));
      Entry entry = new Entry(fields.get(0), subject, source);
      entries.add(entry);
      keys.add(entry.key());
    }
  }

  /** The findings that are not accepted. */
  public List<Finding> rest(List<Finding> findings) {
    List<Finding> rest = new ArrayList<>(findings);
    rest.removeIf(this::accepts);
    return rest;
  }

  private boolean accepts(Finding finding) {
    Subject subject = subjectOf(finding);
    return subject != null && accepts(finding.rule(), subject);
  }

  /** Whether it accepts an issue that an earlier compile found. */
  public boolean accepts(Issue issue) {
    Path source = issue.location().file();
    Subject subject = issue.subject();
    if (source != null && !source.toString().endsWith(".java")) {
      subject = new Subject(file.nameOf(source), subject.member());
    }
    return accepts(issue.rule(), subject);
  }

  private boolean accepts(String rule, Subject subject) {
    return keys.contains(new Entry(rule, subject, null).key());
  }

  /**
   * The subject under which a finding is recorded, or null if it cannot be. A baseline never
   * accepts a notice, nor an EnumDrift finding, whose entry would also hide all later drift.
   */
  private @Nullable Subject subjectOf(Finding finding) {
    if (finding.rule().equals(EnumDrift.ID) || Notice.isTag(finding.rule())) {
      return null;
    } else if (finding.site() instanceof Site.InFile site) {
      return new Subject(file.nameOf(site.file()), site.subject());
    }
    return finding.site() instanceof Site.InCode site ? Subject.of(site.declaration()) : null;
  }

  /**
   * Writes the findings into the file, and keeps the entries that this compile did not check.
   *
   * @param latent the findings that are not shown. They keep their entries, and get no new ones.
   * @return a summary of the changes, for the user
   */
  public String rewrite(
      List<Finding> findings, List<Finding> latent, List<Rule> rules, Coverage coverage)
      throws IOException {
    List<Entry> next = entriesToKeep(rules, coverage);
    for (Finding finding : findings) {
      add(finding, next);
    }
    List<Finding> unshown = new ArrayList<>(latent);
    unshown.addAll(coverage.wholeModuleFindings());
    for (Finding finding : unshown) {
      if (accepts(finding)) {
        add(finding, next);
      }
    }
    Set<String> nextKeys = new HashSet<>();
    List<List<String>> rows = new ArrayList<>();
    // One compile may see a class as a class file and another as source. Of two such entries,
    // the one that names its source file is kept.
    next.sort(Comparator.comparing(entry -> entry.source() == null));
    for (Entry entry : next) {
      if (nextKeys.add(entry.key()) || entry.source() != null) {
        rows.add(fieldsOf(entry));
      }
    }
    file.write(PURPOSE, rows);
    int total = nextKeys.size();
    nextKeys.removeAll(keys);
    int added = nextKeys.size();
    return added + " added, " + (keys.size() + added - total) + " dropped, " + total + " in all";
  }

  /**
   * The entries that this compile did not check, either because their rule did not run or because
   * it did not cover their code. Entries in deleted files are never kept.
   */
  private List<Entry> entriesToKeep(List<Rule> rules, Coverage coverage) {
    Set<String> ran = rules.stream().map(Rule::id).collect(Collectors.toSet());
    List<Entry> kept = new ArrayList<>(entries);
    kept.removeIf(
        entry ->
            ran.contains(entry.rule())
                ? coverage.replaces(entry.subject(), entry.source())
                : Coverage.isDeleted(entry.source()));
    return kept;
  }

  private void add(Finding finding, List<Entry> next) {
    Subject subject = subjectOf(finding);
    if (subject != null) {
      next.add(new Entry(finding.rule(), subject, Locations.fileOf(finding.site(), compilation)));
    }
  }

  private List<String> fieldsOf(Entry entry) {
    String member = entry.subject().member();
    return List.of(
        entry.rule(),
        entry.subject().type(),
        member.isEmpty() ? NONE : member,
        entry.source() == null ? NONE : file.nameOf(entry.source()));
  }
}
