package dev.jpalint.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A source file with the text that fixes give it. */
public record Rewrite(SourceFile file, String text) {
  private static final int CONTEXT_LINES = 3;

  /** The smallest edits, imports among them, in order and by offsets in the file as it is. */
  public List<Edit> edits() {
    List<String> before = lines(file.text());
    List<Edit> edits = new ArrayList<>();
    for (AbstractDelta<String> delta : DiffUtils.diff(before, lines(text)).getDeltas()) {
      int start = String.join("", before.subList(0, delta.getSource().getPosition())).length();
      edits.add(
          narrow(
              start,
              String.join("", delta.getSource().getLines()),
              String.join("", delta.getTarget().getLines())));
    }
    return edits;
  }

  private static Edit narrow(int start, String old, String now) {
    int most = Math.min(old.length(), now.length());
    int head = 0;
    while (head < most && old.charAt(head) == now.charAt(head)) {
      head++;
    }
    while (isInsideWord(old, head) || isInsideWord(now, head)) {
      head--;
    }
    int tail = 0;
    while (head + tail < most
        && old.charAt(old.length() - tail - 1) == now.charAt(now.length() - tail - 1)) {
      tail++;
    }
    while (isInsideWord(old, old.length() - tail) || isInsideWord(now, now.length() - tail)) {
      tail--;
    }
    return new Edit(
        start + head, start + old.length() - tail, now.substring(head, now.length() - tail));
  }

  /** Whether a cut at an offset would split a word, a surrogate pair or a line break. */
  private static boolean isInsideWord(String text, int offset) {
    if (offset == 0 || offset == text.length()) {
      return false;
    }
    char before = text.charAt(offset - 1);
    return text.startsWith("\r\n", offset - 1)
        || Character.isHighSurrogate(before)
        || (Character.isLetter(before) && Character.isLetter(text.charAt(offset)));
  }

  /**
   * A unified diff of the file's bytes, as {@code git apply} takes it.
   *
   * @param path the file from the root of its repository, with forward slashes
   */
  public byte[] diff(String path) {
    List<String> before = diffLines(file.bytes());
    List<String> after = diffLines(file.encode(text));
    String from = quote("a/" + path);
    String to = quote("b/" + path);
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            from, to, before, DiffUtils.diff(before, after), CONTEXT_LINES);
    return ("diff --git " + from + " " + to + "\n" + String.join("\n", diff) + "\n")
        .getBytes(ISO_8859_1);
  }

  /** Lines with one character for each byte. A carriage return is part of its line to Git. */
  private static List<String> diffLines(byte[] bytes) {
    return lines(new String(bytes, ISO_8859_1)).stream()
        .map(
            line ->
                line.endsWith("\n")
                    ? line.substring(0, line.length() - 1)
                    : line + "\n\\ No newline at end of file")
        .toList();
  }

  private static List<String> lines(String text) {
    return List.of(text.split("(?<=\n)", 0));
  }

  /** A path in Git's own quoting, where it holds more than plain ASCII. */
  private static String quote(String path) {
    StringBuilder escaped = new StringBuilder();
    for (byte b : path.getBytes(UTF_8)) {
      boolean isPlain = b >= ' ' && b != 0x7F && b != '"' && b != '\\';
      escaped.append(isPlain ? String.valueOf((char) b) : String.format("\\%03o", b & 0xFF));
    }
    return path.contentEquals(escaped) && !path.contains(" ") ? path : "\"" + escaped + "\"";
  }

  /** Replaces the file in one step, unless someone has changed it since it was read. */
  public void write() throws IOException {
    if (!Arrays.equals(Files.readAllBytes(file.path()), file.bytes())) {
      throw new IOException("the file has changed since it was checked");
    } else if (!Files.isWritable(file.path())) {
      throw new IOException("the file is read-only");
    }
    AtomicFile.write(file.path(), file.encode(text));
  }
}
