package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.ColumnHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/**
 * Reports a {@code BigDecimal} column that does not declare both precision and scale. The column
 * rounds values to its scale, and the default scale depends on the provider.
 */
@AutoService(Rule.class)
public final class ImplicitDecimalScale extends AttributeRule {
  private static final AnnotationName DIGITS = Library.VALIDATION.annotation("Digits");

  public ImplicitDecimalScale() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    ColumnSpec column = attribute.value().column();
    if (!attribute.value().storedType().is("java.math.BigDecimal")
        || !attribute.hasSqlTypeOfJavaType()
        || attribute.isPartOfId()
        || column.definition() != null
        || column.isReadOnly()
        || (column.precision() != 0 && column.declares("scale"))) {
      return;
    }
    Harm harm =
        column.precision() == 0
            ? ColumnHarms.DECIMAL_WITH_NO_SIZE
            : ColumnHarms.DECIMAL_WITH_NO_SCALE;
    Member counterpart = attribute.annotatedAccessorOrField();
    if (attribute.has(DIGITS) || (counterpart != null && counterpart.has(DIGITS))) {
      harm = ColumnHarms.DECIMAL_SIZED_ONLY_BY_DIGITS;
    }
    boolean hasScale = column.declares("scale");
    String missing;
    if (hasScale) {
      missing = "precision";
    } else if (column.precision() == 0) {
      missing = "precision and scale";
    } else {
      missing = "scale";
    }
    findings.add(
        column.site(),
        attribute,
        hasScale ? "is a decimal with a scale but no precision" : "is a decimal with no scale",
        harm,
        Fix.advice("set " + missing + " in its @Column, as in precision = 19, scale = 4"));
  }
}
