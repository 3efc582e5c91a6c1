package dev.jpalint.internal.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A source file with an encoding that turns its text back into exactly its bytes. */
public final class SourceFile {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Path path;
  private final byte[] bytes;
  private final Charset charset;
  private final String mark;
  private final String text;

  private SourceFile(Path path, byte[] bytes, Charset charset) {
    String decoded = new String(bytes, charset);
    this.path = path;
    this.bytes = bytes;
    this.charset = charset;
    this.mark = decoded.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    this.text = decoded.substring(mark.length());
  }

  /**
   * Reads a file. A processor is not told the encoding, so this takes one that gives the compiler's
   * text. Where none does, Latin-1 keeps the bytes and the ASCII among them.
   *
   * @param compiled the text as the compiler read it, if the compiler tells
   */
  static SourceFile read(Path path, @Nullable String compiled) throws IOException {
    byte[] bytes = Files.readAllBytes(path);
    SourceFile utf8 = new SourceFile(path, bytes, UTF_8);
    if (utf8.isLossless() && (compiled == null || utf8.reads(compiled))) {
      return utf8;
    }
    if (compiled != null) {
      for (Charset charset : Charset.availableCharsets().values()) {
        SourceFile file = new SourceFile(path, bytes, charset);
        if (file.reads(compiled) && file.isLossless()) {
          return file;
        }
      }
    }
    return utf8.isLossless() ? utf8 : new SourceFile(path, bytes, ISO_8859_1);
  }

  private boolean reads(String compiled) {
    return compiled.equals(text) || compiled.equals(mark + text);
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
    return (mark + newText).getBytes(charset);
  }
}
