package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.association.CollectionTypes;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.CollectionHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reports a collection that is fetched eagerly. It is loaded with its owner, whether or not
 * anything reads it.
 */
@AutoService(Rule.class)
public final class EagerCollection extends AttributeRule {
  public EagerCollection() {
    super(Kind.PERFORMANCE, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().collections();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    // An array cannot be lazy, and @LazyCollection overrules the fetch type.
    if (attribute.isLazy()
        || attribute.collectionKind() == CollectionKind.ARRAY
        || attribute.has(Hibernate.LAZY_COLLECTION)) {
      return;
    }
    Attribute otherBag = otherJoinedBag(attribute);
    Jpa mapping =
        attribute.association() == null
            ? Jpa.ELEMENT_COLLECTION
            : attribute.association().annotationName();
    findings
        .latent()
        .add(
            attribute,
            "is an eager collection",
            otherBag == null
                ? CollectionHarms.EAGER
                : CollectionHarms.secondEagerBag(otherBag.toString()),
            attribute.isJoinFetched()
                ? Fix.advice(
                    "remove fetch = FetchType.EAGER and @Fetch, and fetch it in the queries that need it")
                : Fix.unsafe(
                    "remove fetch = FetchType.EAGER, and fetch it in the queries that need it",
                    new Change.RemoveElement(attribute.member(), mapping, "fetch")));
  }

  private static @Nullable Attribute otherJoinedBag(Attribute attribute) {
    Entity entity = attribute.entity();
    if (entity == null
        || !isJoinedBag(attribute)
        || !attribute.model().settings().of("hibernate.max_fetch_depth").isEmpty()) {
      return null;
    }
    for (Attribute other : entity.allAttributes()) {
      if (other != attribute && isJoinedBag(other)) {
        return other;
      }
    }
    return null;
  }

  private static boolean isJoinedBag(Attribute attribute) {
    return !attribute.isLazy()
        && CollectionTypes.isBag(attribute)
        && (!attribute.has(Hibernate.FETCH) || attribute.isJoinFetched());
  }
}
