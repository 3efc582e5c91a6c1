package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a generated id of type {@code int}, {@code short} or {@code byte}, boxed or not. A
 * generator never reuses a number, so it can run out of values before the table has that many rows.
 */
@AutoService(Rule.class)
public final class NarrowGeneratedId extends GenerationRule {
  public NarrowGeneratedId() {
    super(Kind.DATA, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidGeneratedValue");
  }

  @Override
  void check(Generation generation, Findings findings) {
    JavaType type = generation.attribute().type();
    String limit =
        switch (type.boxedName()) {
          case "java.lang.Integer" -> "2,147,483,647";
          case "java.lang.Short" -> "32,767";
          case "java.lang.Byte" -> "127";
          default -> null;
        };
    if (limit != null && generation.suppliesId()) {
      IdFindings.report(
          generation.attribute(),
          "is a generated " + type,
          Harm.always(
              Effect.wrongData(
                  "past "
                      + limit
                      + (generation.uses(Strategy.IDENTITY)
                          ? " every insert fails"
                          : " the ids wrap to negative numbers, or inserts fail"))),
          Fix.advice(
              "make it a "
                  + (type.isPrimitive() ? "long" : "Long")
                  + ", and widen the column and the foreign keys to it"),
          findings);
    }
  }
}
