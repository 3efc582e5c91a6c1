package dev.jpalint.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads text files in the encodings and with the line endings that editors commonly save. */
public final class TextFile {
  /** The largest file of options, settings or mappings that is read. */
  public static final int MAX_BYTES = 4 * 1024 * 1024;

  private TextFile() {}

  public static String read(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return decode(readBytes(in));
    }
  }

  /** Reads a stream to its end, unless it is longer than {@link #MAX_BYTES}. */
  public static byte[] readBytes(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("the file is larger than " + (MAX_BYTES >> 20) + " MiB");
    }
    return bytes;
  }

  /**
   * Decodes UTF-8 or UTF-16, with or without a byte-order mark. Anything else is read as Latin-1,
   * which keeps the ASCII of every legacy code page. Each line ends in a line feed alone.
   */
  public static String decode(byte[] bytes) {
    String text;
    if (bytes.length >= 2
        && (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF))) {
      text = new String(bytes, UTF_16BE);
    } else if (bytes.length >= 2
        && (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE))) {
      text = new String(bytes, UTF_16LE);
    } else {
      try {
        text = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, ISO_8859_1).replaceAll("[\\x80-\\x9F]", "?");
      }
    }
    return text.replace("\uFEFF", "").replace("\r\n", "\n").replace('\r', '\n');
  }

  /** Why a file could not be read or written, in words and on one line. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "the file does not exist";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString()).replaceAll("\\s+", " ").strip();
  }
}
