package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.AnnotationName;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** Reports a {@code @Size} or {@code @Length} that allows longer text than the column can hold. */
@AutoService(Rule.class)
public final class ValidationExceedsColumn extends AttributeRule {
  private static final AnnotationName SIZE = Library.VALIDATION.annotation("Size");
  private static final AnnotationName LENGTH = Library.VALIDATION.annotation("Length");

  public ValidationExceedsColumn() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.mayUse(Library.VALIDATION) ? model.index().withColumn() : List.of();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    ColumnSpec column = attribute.value().column();
    if (!column.declares("length")
        || !attribute.type().is("java.lang.String")
        || attribute.value().storage() != Storage.BASIC
        || !attribute.hasSqlTypeOfJavaType()
        || column.definition() != null
        || column.isReadOnly()) {
      return;
    }
    Member counterpart = attribute.annotatedAccessorOrField();
    int max =
        Math.min(
            maxLength(attribute.member()),
            counterpart == null ? Integer.MAX_VALUE : maxLength(counterpart));
    if (max > column.length() && max != Integer.MAX_VALUE) {
      findings.add(
          column.site(),
          attribute,
          "is valid with up to "
              + max
              + " characters, but its column is declared with "
              + column.length(),
          Harm.always(
              Effect.throwsLater(
                  "in a column of that size, longer text passes validation and then fails to be stored")),
          Fix.advice(
              "set max = "
                  + column.length()
                  + ", or set length = "
                  + max
                  + " and widen the column"));
    }
  }

  /** Returns the smallest maximum length among the constraints of a member. */
  private static int maxLength(Member member) {
    int max = Integer.MAX_VALUE;
    for (Annotation annotation : member.annotations()) {
      if (annotation.is(SIZE) || annotation.is(LENGTH)) {
        max = Math.min(max, annotation.isResolved() ? annotation.number("max", max) : 0);
      }
    }
    return max;
  }
}
