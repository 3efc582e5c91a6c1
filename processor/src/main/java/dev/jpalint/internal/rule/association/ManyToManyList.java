package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.association.CollectionTypes;
import dev.jpalint.internal.provider.CollectionHarms;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Names;
import java.util.List;

/**
 * Reports an owning many-to-many that is a bag, such as a list with no order column. The rows of
 * its join table have no key, so Hibernate rewrites all of them to remove one.
 */
@AutoService(Rule.class)
public final class ManyToManyList extends AssociationRule {
  public ManyToManyList() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("MissingMappedBy", "InvalidAssociationTarget", "ConcreteCollectionType");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    if (attribute.kind() == AttributeKind.MANY_TO_MANY
        && association.isOwning()
        && CollectionTypes.isRecreatedOnChange(attribute)
        && !association.isReadOnly()) {
      findings
          .latent()
          .add(
              attribute,
              "is a many-to-many "
                  + Names.simple(attribute.type().name())
                  + " with no order column",
              CollectionHarms.MANY_TO_MANY_BAG,
              Fix.advice("declare it as a Set"));
    }
  }
}
