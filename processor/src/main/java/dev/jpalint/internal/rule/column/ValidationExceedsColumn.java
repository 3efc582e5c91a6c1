package dev.jpalint.internal.rule.column;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.model.migration.AttributeColumnIndex;
import dev.jpalint.internal.model.migration.KnownColumn;
import dev.jpalint.internal.model.migration.SqlType;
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
    int max = attribute.validatedMaxSize();
    if (max > column.length()
        && max != Integer.MAX_VALUE
        && AttributeColumnIndex.of(attribute.model()).of(attribute).stream()
            .noneMatch(known -> holds(known, max))) {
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

  /** Whether a migration has made the column wider than the mapping says. */
  private static boolean holds(KnownColumn column, int length) {
    SqlType type = column.actual().type();
    return type.isText() && (type.maxLength() == 0 || type.maxLength() >= length);
  }
}
