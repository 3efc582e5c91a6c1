package dev.jpalint.internal.rule.column;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Value;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** Each of {@code length}, {@code precision} and {@code scale} sizes only some types of column. */
@AutoService(Rule.class)
public final class MisplacedColumnSize extends AttributeRule {
  private static final String IGNORES = "ignores it";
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
    if (!sized || !StoredValues.isPlain(attribute)) {
      return;
    }
    BasicTypes.Family family = BasicTypes.familyOf(value.storedType());
    if (family == BasicTypes.Family.FLOATING && column.precision() != 0 && column.scale() != 0) {
      Harm harm = column.definition() == null ? Harm.onAll(IGNORES) : Harm.NONE;
      report(
          attribute,
          "scale",
          harm.and(Harm.NO_START, HIBERNATE_6, HIBERNATE_7),
          Fix.advice("declare it as BigDecimal, or remove precision and scale"),
          findings);
    } else if (family != null && column.definition() == null) {
      checkLength(attribute, family, findings);
      checkDigits(attribute, family, findings);
    }
  }

  private static void checkLength(
      Attribute attribute, BasicTypes.Family family, Findings findings) {
    // Tools that write entities from a schema give a length of 0 where there is none.
    int length = attribute.value().column().length();
    if (length == DEFAULT_LENGTH || length == 0) {
      return;
    }
    JavaType type = attribute.value().storedType();
    if (family == BasicTypes.Family.DECIMAL || type.is("java.math.BigInteger")) {
      report(
          attribute,
          "length",
          Harm.onHibernate(IGNORES),
          Fix.advice("write precision in place of length"),
          findings);
    } else if (family == BasicTypes.Family.INTEGER || family == BasicTypes.Family.FLOATING) {
      report(
          attribute,
          "length",
          Harm.onAll(IGNORES),
          removal(attribute, "length", "; the Java type sets the range"),
          findings);
    } else if (family == BasicTypes.Family.TIME || family == BasicTypes.Family.LEGACY_TIME) {
      Harm harm = Harm.onHibernate(IGNORES);
      report(
          attribute,
          "length",
          type.is("java.time.LocalDate") ? harm.and("cannot create the table", ECLIPSELINK) : harm,
          removal(attribute, "length", ""),
          findings);
    }
  }

  private static void checkDigits(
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
          Harm.onHibernate(IGNORES),
          removal(attribute, element, "; length sets the size of text"),
          findings);
    } else if (family == BasicTypes.Family.FLOATING && column.scale() == 0) {
      report(
          attribute,
          element,
          Harm.on(IGNORES, HIBERNATE_5, ECLIPSELINK),
          removal(attribute, element, OR_DECIMAL),
          findings);
    } else if (family == BasicTypes.Family.FLOATING
        || (family == BasicTypes.Family.INTEGER
            && !attribute.value().storedType().is("java.math.BigInteger"))) {
      report(
          attribute,
          element,
          Harm.onAll(IGNORES),
          removal(attribute, element, OR_DECIMAL),
          findings);
    }
  }

  /** Removes the element; a precision goes with its scale. */
  private static Fix removal(Attribute attribute, String element, String more) {
    ColumnSpec column = attribute.value().column();
    Declaration site = column.site();
    boolean both = element.equals("scale") && column.precision() != 0;
    String advice = "remove " + (both ? "precision and scale" : element) + more;
    if (!site.equals(attribute.member())) {
      return Fix.advice(advice);
    }
    Change change = new Change.RemoveElement(site, Jpa.COLUMN, element);
    List<Change> changes =
        both
            ? List.of(new Change.RemoveElement(site, Jpa.COLUMN, "precision"), change)
            : List.of(change);
    // EclipseLink applies some of the sizes that Hibernate ignores.
    return new Fix(advice, changes, !attribute.model().platform().includes(ECLIPSELINK));
  }

  private static void report(
      Attribute attribute, String element, Harm harm, Fix fix, Findings findings) {
    Value value = attribute.value();
    findings.add(
        value.column().site(),
        attribute.toString(),
        "gives a " + element + " to a column of type " + value.storedType(),
        harm,
        fix);
  }
}
