package dev.jpalint.internal.rule.value;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports a {@code @Lob} that is fetched eagerly. It is selected with its row, whether or not
 * anything reads it.
 */
@AutoService(Rule.class)
public final class EagerLob extends AttributeRule {
  private static final Harm HARM =
      Harm.always(Effect.slow("every load of the row fetches all of it"));

  public EagerLob() {
    super(Kind.PERFORMANCE, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("AnnotationTypeMismatch", "InvalidIdType");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().with(Jpa.LOB);
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (attribute.kind() != AttributeKind.BASIC
        || attribute.isLazy()
        || attribute.isInCollection()
        || !attribute.type().isKnown()
        || BasicTypes.familyOf(attribute.type()) == BasicTypes.Family.LOB) {
      return;
    }
    String advice = "add @Basic(fetch = FetchType.LAZY)";
    findings.add(
        attribute,
        "is an eager large object",
        HARM,
        Fix.unsafe(
            findings.platform().enhanced()
                ? advice
                : advice
                    + ", which needs bytecode enhancement or weaving, or move it to an entity that is loaded lazily",
            new Change.SetElement(
                attribute.member(), Jpa.BASIC, "fetch", new Change.Constant("FetchType", "LAZY"))));
  }
}
