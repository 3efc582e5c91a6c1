package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.ValueHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Reports an attribute that holds a {@code java.util.Date} or {@code Calendar}. These classes are
 * mutable, and do not say whether they hold a date, a time or both.
 */
@AutoService(Rule.class)
public final class LegacyDateType extends AttributeRule {
  private static final Harm MUTABLE =
      Harm.always(Effect.fragile("it is mutable, so whoever holds the value can change the row"));

  public LegacyDateType() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    for (Value value : attribute.values()) {
      JavaType type = value.type();
      boolean isDate = type.is("java.util.Date");
      if (isDate || type.is("java.util.Calendar") || type.is("java.util.GregorianCalendar")) {
        Jpa temporal = value == attribute.key() ? Jpa.MAP_KEY_TEMPORAL : Jpa.TEMPORAL;
        String precision = attribute.annotations().text(temporal, "value");
        String replacement = replacementFor(precision);
        findings.add(
            attribute,
            "holds a " + type.name(),
            isDate && value.storage() == Storage.BASIC
                ? MUTABLE.and(ValueHarms.UTIL_DATE)
                : MUTABLE,
            Fix.advice(
                "use "
                    + replacement
                    + (attribute.has(temporal) ? ", and remove " + temporal : "")));
      }
    }
  }

  private static String replacementFor(@Nullable String precision) {
    if ("DATE".equals(precision)) {
      return "LocalDate";
    }
    return "TIME".equals(precision) ? "LocalTime" : "Instant or LocalDateTime";
  }
}
