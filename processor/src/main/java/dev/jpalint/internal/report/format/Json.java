package dev.jpalint.internal.report.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes indented JSON in UTF-8, with no byte-order mark. */
final class Json {
  /** Writes one value. */
  interface Content {
    void write(JsonWriter json) throws IOException;
  }

  private Json() {}

  static byte[] document(Content content) {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      content.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (text + "\n").getBytes(UTF_8);
  }
}
