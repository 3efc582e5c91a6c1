package dev.jpalint.internal.report.file;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import dev.jpalint.internal.model.conversion.Conversion;

/** Converts the conversion of an issue to and from one field of a {@link ReportState}. */
final class ConversionField {
  private static final Gson GSON = new Gson();

  private ConversionField() {}

  static String of(Conversion conversion) {
    return GSON.toJson(conversion);
  }

  static Conversion read(String field) {
    try {
      return GSON.fromJson(field, Conversion.class);
    } catch (JsonParseException damaged) {
      throw new IllegalArgumentException(damaged);
    }
  }
}
