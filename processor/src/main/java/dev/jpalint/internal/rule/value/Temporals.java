package dev.jpalint.internal.rule.value;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.Findings;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks {@code @Temporal}, which applies only to {@code java.util.Date} and {@code Calendar}. */
final class Temporals {
  private Temporals() {}

  static void check(Attribute attribute, Value value, Annotation temporal, Findings findings) {
    JavaType type = Objects.requireNonNullElse(value.packed(), value).type();
    String precision = temporal.text("value", "TIMESTAMP");
    if (value.storage() == Storage.ENTITY || value.storage() == Storage.EMBEDDED) {
      AnnotationMismatches.report(
          attribute, temporal.type(), AnnotationMismatches.onNonBasic(attribute), findings);
    } else if (type.is("java.util.Calendar") && precision.equals("TIME")) {
      findings.add(
          attribute,
          "is a Calendar that stores only the time",
          ValueHarms.CALENDAR_AS_TIME,
          Fix.advice("make it a LocalTime"));
    } else if (value.storage() == Storage.BASIC
        && !type.is("java.util.Date")
        && !type.isSubtypeOf("java.util.Calendar")) {
      Harm harm = ValueHarms.TEMPORAL_ON_OTHER_TYPE;
      String impliedPrecision = precisionOf(type);
      if (impliedPrecision == null && !type.is("java.time.Instant")) {
        harm = ValueHarms.TEMPORAL_ON_NON_TEMPORAL;
      } else if (impliedPrecision != null && !impliedPrecision.equals(precision)) {
        harm =
            type.is("java.sql.Timestamp")
                ? ValueHarms.WRONG_PRECISION_ON_TIMESTAMP
                : ValueHarms.WRONG_TEMPORAL_PRECISION;
      }
      findings
          .latentWhereIgnored()
          .add(
              attribute,
              "has " + temporal + "(" + precision + "), which does not fit the type " + type,
              harm,
              AnnotationMismatches.remove(attribute, temporal.type()));
    }
  }

  /** Returns the {@code TemporalType} that the Java type implies, or null if it implies none. */
  private static @Nullable String precisionOf(JavaType type) {
    return switch (type.name()) {
      case "java.time.LocalDate", "java.sql.Date" -> "DATE";
      case "java.time.LocalTime", "java.time.OffsetTime", "java.sql.Time" -> "TIME";
      case "java.time.LocalDateTime",
          "java.time.OffsetDateTime",
          "java.time.ZonedDateTime",
          "java.sql.Timestamp" ->
          "TIMESTAMP";
      default -> null;
    };
  }
}
