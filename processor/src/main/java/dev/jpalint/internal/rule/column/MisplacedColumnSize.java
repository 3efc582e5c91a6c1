package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.ColumnHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a {@code length}, {@code precision} or {@code scale} on a type of column to which it does
 * not apply.
 */
@AutoService(Rule.class)
public final class MisplacedColumnSize extends AttributeRule {
  private static final String OR_DECIMAL = ", or declare it as BigDecimal";
  private static final int DEFAULT_LENGTH = 255;

  public MisplacedColumnSize() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().withColumn();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Value value = attribute.value();
    ColumnSpec column = value.column();
    boolean sized =
        column.length() != DEFAULT_LENGTH || column.precision() != 0 || column.scale() != 0;
    if (!sized || !attribute.hasSqlTypeOfJavaType() || takesColumnOfAssociation(attribute)) {
      return;
    }
    BasicTypes.Family family = BasicTypes.familyOf(value.storedType());
    if (family == BasicTypes.Family.FLOATING && column.precision() != 0 && column.scale() != 0) {
      report(
          attribute,
          "scale",
          column.definition() == null
              ? ColumnHarms.SCALE_ON_FLOATING_POINT
              : ColumnHarms.SCALE_BESIDE_DEFINITION,
          Fix.advice("declare it as BigDecimal, or remove precision and scale"),
          findings);
    } else if (family != null && column.definition() == null) {
      checkLength(attribute, family, findings);
      checkPrecisionAndScale(attribute, family, findings);
    }
  }

  /** The part of an id that {@code @MapsId} fills gets the type of the column that it refers to. */
  private static boolean takesColumnOfAssociation(Attribute attribute) {
    Entity entity = attribute.entity();
    return entity != null && attribute.isPartOfId() && entity.id().isDerived(attribute);
  }

  private static void checkLength(
      Attribute attribute, BasicTypes.Family family, Findings findings) {
    // Tools that generate entities from a schema write length = 0 for a column that has no length.
    int length = attribute.value().column().length();
    if (length == DEFAULT_LENGTH || length == 0) {
      return;
    }
    JavaType type = attribute.value().storedType();
    if (family == BasicTypes.Family.DECIMAL || type.is("java.math.BigInteger")) {
      report(
          attribute,
          "length",
          ColumnHarms.LENGTH_ON_DECIMAL,
          Fix.advice("write precision in place of length"),
          findings);
    } else if (family == BasicTypes.Family.INTEGER || family == BasicTypes.Family.FLOATING) {
      report(
          attribute,
          "length",
          ColumnHarms.LENGTH_ON_NUMBER,
          removal(attribute, "length", "; the Java type sets the range"),
          findings);
    } else if (family == BasicTypes.Family.TIME || family == BasicTypes.Family.LEGACY_TIME) {
      report(
          attribute,
          "length",
          type.is("java.time.LocalDate") ? ColumnHarms.LENGTH_ON_DATE : ColumnHarms.LENGTH_ON_TIME,
          removal(attribute, "length", ""),
          findings);
    }
  }

  private static void checkPrecisionAndScale(
      Attribute attribute, BasicTypes.Family family, Findings findings) {
    ColumnSpec column = attribute.value().column();
    if (column.precision() == 0 && column.scale() == 0) {
      return;
    }
    String element = column.scale() == 0 ? "precision" : "scale";
    if (family == BasicTypes.Family.TEXT) {
      report(
          attribute,
          element,
          ColumnHarms.DIGITS_ON_TEXT,
          removal(attribute, element, "; length sets the size of text"),
          findings);
    } else if (family == BasicTypes.Family.FLOATING && column.scale() == 0) {
      report(
          attribute,
          element,
          ColumnHarms.PRECISION_ON_FLOATING_POINT,
          removal(attribute, element, OR_DECIMAL),
          findings);
    } else if (family == BasicTypes.Family.FLOATING
        || (family == BasicTypes.Family.INTEGER
            && !attribute.value().storedType().is("java.math.BigInteger"))) {
      report(
          attribute,
          element,
          ColumnHarms.DIGITS_ON_NUMBER,
          removal(attribute, element, OR_DECIMAL),
          findings);
    }
  }

  /**
   * Returns a fix that removes the annotation element. Removing the scale also removes the
   * precision.
   */
  private static Fix removal(Attribute attribute, String element, String adviceSuffix) {
    ColumnSpec column = attribute.value().column();
    Declaration site = column.site();
    boolean removesBoth = element.equals("scale") && column.precision() != 0;
    String advice = "remove " + (removesBoth ? "precision and scale" : element) + adviceSuffix;
    if (!site.equals(attribute.member())) {
      return Fix.advice(advice);
    }
    Change change = new Change.RemoveElement(site, Jpa.COLUMN, element);
    List<Change> changes =
        removesBoth
            ? List.of(new Change.RemoveElement(site, Jpa.COLUMN, "precision"), change)
            : List.of(change);
    // EclipseLink applies some of the sizes that Hibernate ignores.
    return new Fix(advice, changes, !attribute.model().platform().includesEclipseLink());
  }

  private static void report(
      Attribute attribute, String element, Harm harm, Fix fix, Findings findings) {
    Value value = attribute.value();
    // A size that is ignored cuts values only where it was meant to make room for longer text.
    boolean cutsValues =
        BasicTypes.familyOf(value.storedType()) == BasicTypes.Family.TEXT
            && value.column().precision() > value.column().length();
    findings
        .latentIf(!cutsValues)
        .add(
            value.column().site(),
            attribute,
            "gives a " + element + " to a column of type " + value.storedType(),
            harm,
            fix);
  }
}
