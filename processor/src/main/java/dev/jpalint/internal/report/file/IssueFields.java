package dev.jpalint.internal.report.file;

import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.finding.Severity;
import dev.jpalint.internal.model.conversion.Conversion;
import dev.jpalint.internal.report.format.Issue;
import dev.jpalint.internal.report.format.Location;
import dev.jpalint.internal.report.format.Region;
import dev.jpalint.internal.report.format.Subject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts an issue to and from the fields of one row of a {@link ReportState}. */
final class IssueFields {
  private IssueFields() {}

  static List<String> of(Issue issue) {
    Location location = issue.location();
    Issue.Repair repair = issue.repair();
    List<String> fields =
        new ArrayList<>(
            List.of(
                issue.rule(),
                issue.kind() == null ? "" : issue.kind().name(),
                issue.severity().name(),
                issue.message(),
                issue.subject().type(),
                issue.subject().member(),
                location.path(),
                field(location.region()),
                location.lineText(),
                location.lineHash(),
                issue.fingerprint(),
                repair.advice(),
                String.valueOf(repair.unsafe()),
                repair.conversion() == null ? "" : ConversionField.of(repair.conversion())));
    add(repair.suggestion(), fields);
    repair.edits().forEach(edit -> add(edit, fields));
    return fields;
  }

  static Issue read(Iterator<String> fields, @Nullable Path file) {
    return new Issue(
        fields.next(),
        kind(fields.next()),
        Severity.valueOf(fields.next()),
        fields.next(),
        new Subject(fields.next(), fields.next()),
        new Location(fields.next(), file, region(fields.next()), fields.next(), fields.next()),
        fields.next(),
        repair(fields));
  }

  private static @Nullable Kind kind(String field) {
    return field.isEmpty() ? null : Kind.valueOf(field);
  }

  private static Issue.Repair repair(Iterator<String> fields) {
    String advice = fields.next();
    boolean unsafe = Boolean.parseBoolean(fields.next());
    String stored = fields.next();
    Conversion conversion = stored.isEmpty() ? null : ConversionField.read(stored);
    Issue.Replacement suggestion = replacement(fields);
    List<Issue.Replacement> edits = new ArrayList<>();
    while (fields.hasNext()) {
      Optional.ofNullable(replacement(fields)).ifPresent(edits::add);
    }
    return new Issue.Repair(advice, unsafe, edits, suggestion, conversion);
  }

  private static void add(Issue.@Nullable Replacement edit, List<String> fields) {
    fields.addAll(edit == null ? List.of("", "") : List.of(field(edit.region()), edit.text()));
  }

  private static Issue.@Nullable Replacement replacement(Iterator<String> fields) {
    Region region = region(fields.next());
    String text = fields.next();
    return region == null ? null : new Issue.Replacement(region, text);
  }

  private static String field(@Nullable Region region) {
    return region == null ? "" : field(region.start()) + ":" + field(region.end());
  }

  private static String field(Region.Position position) {
    return position.line() + ":" + position.column() + ":" + position.byteColumn();
  }

  private static @Nullable Region region(String field) {
    if (field.isEmpty()) {
      return null;
    }
    Iterator<Integer> numbers = Stream.of(field.split(":", -1)).map(Integer::valueOf).iterator();
    return new Region(position(numbers), position(numbers));
  }

  private static Region.Position position(Iterator<Integer> numbers) {
    return new Region.Position(numbers.next(), numbers.next(), numbers.next());
  }
}
