package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** Reports a simple id that has no generator. The application then has to keep the ids unique. */
@AutoService(Rule.class)
public final class AssignedId extends AttributeRule {
  private static final Harm HARM =
      Harm.always(
          Effect.fragile(
              "merging a new object with an id that is taken silently overwrites that row"));

  public AssignedId() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("NaturalKeyId", "InvalidIdType");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().idParts();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Entity entity = attribute.isId() ? attribute.entity() : null;
    if (entity != null
        && entity.id().single() == attribute
        && attribute.kind() == AttributeKind.BASIC
        && attribute.type().isKnown()
        && !attribute.isGenerated()
        && !entity.id().isDerived(attribute)
        && !entity.isReadOnly()) {
      findings.add(
          attribute,
          "is an id with no generator",
          HARM,
          Fix.advice("add @GeneratedValue, unless the ids come from another system"));
    }
  }
}
