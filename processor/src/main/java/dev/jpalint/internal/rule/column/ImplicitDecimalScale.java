package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Marker;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;

/** A decimal column rounds to its scale, and the default scale is the provider's choice. */
@AutoService(Rule.class)
public final class ImplicitDecimalScale extends AttributeRule {
  private static final Marker DIGITS = Library.VALIDATION.marker("Digits");
  private static final String TO_WHOLE = "generates a column that rounds to whole numbers";
  private static final Harm DEFAULT_SIZE =
      Harm.onHibernate("generates a column that rounds to two decimal places")
          .and(TO_WHOLE, Provider.ECLIPSELINK);

  public ImplicitDecimalScale() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    ColumnSpec column = attribute.value().column();
    if (!attribute.value().storedType().is("java.math.BigDecimal")
        || !StoredValues.isPlain(attribute)
        || attribute.isPartOfId()
        || column.definition() != null
        || column.isReadOnly()
        || (column.precision() != 0 && column.declares("scale"))) {
      return;
    }
    Harm harm = column.precision() == 0 ? DEFAULT_SIZE : Harm.onAll(TO_WHOLE);
    Member twin = attribute.annotatedTwin();
    if (attribute.has(DIGITS) || (twin != null && twin.has(DIGITS))) {
      // Hibernate sizes the column by the constraint.
      harm = Harm.on(TO_WHOLE, Provider.ECLIPSELINK);
    }
    boolean hasScale = column.declares("scale");
    String missing =
        hasScale ? "precision" : column.precision() == 0 ? "precision and scale" : "scale";
    findings.add(
        column.site(),
        attribute.toString(),
        hasScale ? "is a decimal with a scale but no precision" : "is a decimal with no scale",
        harm,
        Fix.advice("set " + missing + " in its @Column, as in precision = 19, scale = 4"));
  }
}
