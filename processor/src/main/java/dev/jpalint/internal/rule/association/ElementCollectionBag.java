package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.association.CollectionTypes;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Library;
import dev.jpalint.internal.provider.CollectionHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Names;
import java.util.List;

/**
 * Reports an element collection that is a bag, such as a list with no order column. Its rows have
 * no key, so Hibernate rewrites all of them to change one.
 */
@AutoService(Rule.class)
public final class ElementCollectionBag extends AttributeRule {
  public ElementCollectionBag() {
    super(Kind.PERFORMANCE, Preset.STRICT);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "ConcreteCollectionType");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().collections();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    if (attribute.kind() == AttributeKind.ELEMENT_COLLECTION
        && CollectionTypes.isRecreatedOnChange(attribute)) {
      findings.add(
          attribute,
          "is a " + Names.simple(attribute.type().name()) + " of elements with no order column",
          CollectionHarms.ELEMENT_BAG,
          attribute.collectionKind() == CollectionKind.LIST
                  && !attribute.has(Jpa.ORDER_BY)
                  && !attribute.annotations().hasAny(Library.HIBERNATE)
              ? Fix.unsafe(
                  "declare it as a Set, or add @OrderColumn and number the stored rows",
                  new Change.AddAnnotation(attribute.member(), Jpa.ORDER_COLUMN))
              : Fix.advice("declare it as a Set"));
    }
  }
}
