package dev.jpalint.internal.rule.type;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import java.util.HashSet;
import java.util.Set;

/** Where Hibernate puts a generated subclass in place of an entity that it has not loaded yet. */
final class Proxies {
  private final Set<Entity> lazyTargets = new HashSet<>();

  private Proxies(Model model) {
    for (Attribute attribute : model.index().associations()) {
      Association association = attribute.association();
      if (association != null && attribute.nature().isToOne() && attribute.isLazy()) {
        lazyTargets.add(association.target());
      }
    }
  }

  /** False where the user has switched proxies off, or has named an interface for them. */
  static boolean areWanted(Entity entity) {
    Annotation proxy = entity.annotations().get(Hibernate.PROXY);
    return proxy == null || (proxy.flag("lazy", true) && !proxy.has("proxyClass"));
  }

  /** Whether the entity is abstract, and each proxy in its hierarchy has the class of its row. */
  static boolean areLeftToSubclasses(Entity entity) {
    return entity.isAbstract() && entity.root().findInLayers(Hibernate.CONCRETE_PROXY) != null;
  }

  /**
   * A fix that makes proxies possible. It changes loading if a lazy association leads to the
   * entity.
   */
  static Fix enable(Entity entity, String advice, Change change) {
    return entity.model().view(Proxies.class, Proxies::new).lazyTargets.contains(entity)
        ? Fix.unsafe(advice, change)
        : Fix.safe(advice, change);
  }
}
