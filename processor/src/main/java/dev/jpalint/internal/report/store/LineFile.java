package dev.jpalint.internal.report.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.jpalint.internal.config.TextFile;
import dev.jpalint.internal.finding.InputException;
import dev.jpalint.internal.finding.Notice;
import dev.jpalint.internal.finding.Site;
import dev.jpalint.internal.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * The text format of the baseline and the enum lock: a line with the name and version of the
 * format, then one sorted row of fields on each line, so that the files review and merge well.
 */
public final class LineFile {
  private static final int VERSION = 1;

  /** One line of data, with its number from 1. */
  public record Row(int line, List<String> fields) {}

  private final Path path;
  private final Path folder;
  private final String format;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, List<String>> commentsByRow = new HashMap<>();
  private final List<String> firstComments = new ArrayList<>();
  private final List<String> lastComments = new ArrayList<>();
  private String lineEnd = "\n";

  private LineFile(Path path, String format) {
    this.path = path;
    this.folder = Objects.requireNonNullElse(RealPaths.of(path).getParent(), path);
    this.format = format;
  }

  /**
   * Reads a file. One that does not exist has no rows.
   *
   * @throws InputException if the file is unreadable, damaged or of a newer version
   */
  public static LineFile read(Path path, String format) {
    LineFile file = new LineFile(path, format);
    try {
      if (Files.exists(path)) {
        file.parse(new String(Files.readAllBytes(path), UTF_8));
      }
      return file;
    } catch (IOException e) {
      throw file.error(
          0, "The file cannot be read: " + TextFile.reason(e) + ".", "make it a readable file");
    }
  }

  /** A file with no rows. Writing it overwrites any existing file without reading it. */
  public static LineFile empty(Path path, String format) {
    return new LineFile(path, format);
  }

  private void parse(String text) {
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    String[] lines = text.replace("\uFEFF", "").replace("\r\n", "\n").split("\n", -1);
    refuseMergeMarkers(lines);
    boolean hasHeader = false;
    List<String> comments = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      if (line.indexOf('\uFFFD') >= 0) {
        throw damagedLine(i + 1, "it is not UTF-8 text");
      } else if (line.startsWith("#")) {
        comments.add(line);
      } else if (!line.isEmpty()) {
        List<String> fields = LineFields.split(line);
        if (fields == null) {
          throw damagedLine(i + 1, "it holds a stray quote, backslash or control character");
        } else if (!hasHeader || fields.get(0).equals(format)) {
          checkHeader(i + 1, fields);
          if (!hasHeader) {
            firstComments.addAll(comments);
          }
          hasHeader = true;
        } else {
          rows.add(new Row(i + 1, fields));
          if (!comments.isEmpty()) {
            commentsByRow.put(LineFields.join(fields), List.copyOf(comments));
          }
        }
        comments.clear();
      }
    }
    if (!hasHeader) {
      checkHeader(1, List.of());
    }
    lastComments.addAll(comments);
  }

  private void refuseMergeMarkers(String[] lines) {
    for (int i = 0; i < lines.length; i++) {
      for (String marker : List.of("<<<<<<<", "|||||||", "=======", ">>>>>>>")) {
        if (lines[i].startsWith(marker)) {
          throw error(
              i + 1,
              "This line is a merge marker: the file holds an unresolved conflict.",
              "resolve the conflict and remove the markers");
        }
      }
    }
  }

  private void checkHeader(int line, List<String> fields) {
    boolean isOurs = fields.size() >= 2 && fields.get(0).equals(format);
    Long version = isOurs ? LineFields.number(fields.get(1)) : null;
    if (version != null && version > VERSION) {
      throw error(
          line,
          "The file has version "
              + version
              + " of its format, and this jpalint reads up to version "
              + VERSION
              + ".",
          "use the newer jpalint that wrote it");
    } else if (version == null || version < 1 || fields.size() > 2) {
      throw damagedLine(line, "the file must start with " + Wording.quote(format + " " + VERSION));
    }
  }

  public List<Row> rows() {
    return rows;
  }

  public InputException damagedLine(int line, String reason) {
    return error(
        line,
        "This line is damaged: " + reason + ".",
        "repair the line or restore the file from version control; jpalint does not overwrite it");
  }

  private InputException error(int line, String message, String advice) {
    return new InputException(
        Notice.DAMAGED_FILE.at(new Site.InFile(path, line, ""), message, advice));
  }

  /** The file that a field names. Paths start at the folder of this file. */
  public Path resolve(int line, String field) {
    try {
      return folder.resolve(field).normalize();
    } catch (InvalidPathException e) {
      throw damagedLine(line, Wording.quote(field) + " is no path");
    }
  }

  /** The field to write for a file: its path relative to the folder of this file. */
  public String nameOf(Path file) {
    return RealPaths.relative(folder, file);
  }

  /**
   * Replaces the rows. A comment above a row is kept as long as that row is. The comments at the
   * start and end of the file and its line endings are always kept.
   */
  public void write(String purpose, Collection<List<String>> newRows) throws IOException {
    Set<List<String>> sorted = new TreeSet<>(LineFields::compare);
    sorted.addAll(newRows);
    List<String> lines = new ArrayList<>(firstComments);
    if (!lines.contains("# " + purpose)) {
      lines.add("# " + purpose);
    }
    lines.add(format + " " + VERSION);
    for (List<String> row : sorted) {
      String line = LineFields.join(row);
      lines.addAll(commentsByRow.getOrDefault(line, List.of()));
      lines.add(line);
    }
    lines.addAll(lastComments);
    SharedFiles.write(path, (String.join(lineEnd, lines) + lineEnd).getBytes(UTF_8));
  }
}
