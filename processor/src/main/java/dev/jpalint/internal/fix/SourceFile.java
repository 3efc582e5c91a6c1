package dev.jpalint.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The text of a source file, decoded with a charset that encodes it back to exactly the same bytes.
 */
public final class SourceFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Path path;
  private final byte[] bytes;
  private final Charset charset;
  private final String byteOrderMark;
  private final String text;

  private SourceFile(Path path, byte[] bytes, Charset charset) {
    String decoded = new String(bytes, charset);
    this.path = path;
    this.bytes = bytes;
    this.charset = charset;
    this.byteOrderMark = decoded.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.text = decoded.substring(byteOrderMark.length());
  }

  /**
   * Reads a file. An annotation processor is not told the source encoding, so this looks for a
   * charset that yields the text that the compiler read. Failing that, it uses UTF-8 if the bytes
   * are valid in it, or else Latin-1, which preserves every byte.
   *
   * @param compiled the text as the compiler read it; null if the compiler does not provide it
   */
  static SourceFile read(Path path, @Nullable String compiled) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    SourceFile utf8 = new SourceFile(path, bytes, UTF_8);
    if (utf8.isLossless() && (compiled == null || utf8.hasText(compiled))) {
      return utf8;
    }
    if (compiled != null) {
      for (Charset charset : Charset.availableCharsets().values()) {
        SourceFile file = new SourceFile(path, bytes, charset);
        if (file.hasText(compiled) && file.isLossless()) {
          return file;
        }
      }
    }
    return utf8.isLossless() ? utf8 : new SourceFile(path, bytes, ISO_8859_1);
  }

  private boolean hasText(String compiled) {
    return compiled.equals(text) || compiled.equals(byteOrderMark + text);
  }

  private boolean isLossless() {
    return charset.canEncode() && Arrays.equals(encode(text), bytes);
  }

  public Path path() {
    return path;
  }

  /** The text with its own line ends, and without a byte-order mark. */
  public String text() {
    return text;
  }

  /** The line that holds an offset, from 1. */
  public int line(int offset) {
    int line = 1;
    for (int i = 0; i < offset; i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        line++;
      }
    }
    return line;
  }

  public int lineStart(int offset) {
    return Lines.start(text, offset);
  }

  /** Where the line that holds an offset ends, before its line break. */
  public int lineEnd(int offset) {
    return Lines.end(text, offset);
  }

  byte[] bytes() {
    return bytes;
  }

  byte[] encode(String newText) {
    return (byteOrderMark + newText).getBytes(charset);
  }
}
