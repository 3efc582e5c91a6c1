package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/**
 * Reports the owning side of a writable many-to-many. Most links need attributes of their own
 * sooner or later, and only a link entity can hold them.
 */
@AutoService(Rule.class)
public final class ManyToManyAssociation extends AssociationRule {
  public ManyToManyAssociation() {
    super(Kind.DESIGN, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("MissingMappedBy", "InvalidAssociationTarget");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    if (attribute.kind() == AttributeKind.MANY_TO_MANY
        && association.isOwning()
        && !association.isReadOnly()) {
      findings.add(
          attribute,
          "is a many-to-many",
          Harm.always(
              Effect.fragile("its links cannot carry attributes, such as a date or a quantity")),
          Fix.advice(
              "map the link as an entity with a @ManyToOne to each of "
                  + attribute.owner()
                  + " and "
                  + attribute.value().type()));
    }
  }
}
