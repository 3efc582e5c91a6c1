package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Method;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Where Hibernate puts a generated subclass in place of an entity that it has not loaded yet. */
public final class Proxies {
  private final Set<Entity> lazyTargets = new HashSet<>();

  private Proxies(Model model) {
    for (Attribute attribute : model.index().associations()) {
      if (attribute.kind().isToOne() && attribute.isLazy()) {
        lazyTargets.add(Objects.requireNonNull(attribute.association()).target());
      }
    }
  }

  /** False where the user has switched proxies off, or has named an interface for them. */
  public static boolean areWanted(Entity entity) {
    Annotation proxy = entity.annotations().get(Hibernate.PROXY);
    return proxy == null || (proxy.flag("lazy", true) && !proxy.has("proxyClass"));
  }

  /** Whether the entity is abstract, and each proxy in its hierarchy has the class of its row. */
  public static boolean areLeftToSubclasses(Entity entity) {
    return entity.isAbstract()
        && entity.root().findInMappedClasses(Hibernate.CONCRETE_PROXY) != null;
  }

  /** Whether Hibernate can make a proxy class for the entity, as far as that is visible. */
  public static boolean arePossible(Entity entity) {
    JavaClass javaClass = entity.javaClass();
    Method constructor = javaClass.noArgConstructor();
    if (!entity.isComplete()
        || javaClass.is(Modifier.FINAL)
        || javaClass.is(Modifier.SEALED)
        || entity.has(Hibernate.PROXY)
        || constructor == null
        || constructor.is(Modifier.PRIVATE)) {
      return false;
    }
    for (JavaClass mappedClass : entity.mappedClasses()) {
      for (Method method : mappedClass.finalMethods()) {
        if (!method.is(Modifier.PRIVATE)
            && (method.isGetter() || method.isSetter())
            && entity.attribute(method.propertyName()) != null) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Whether Hibernate loads the inverse end of a one-to-one eagerly, whatever its fetch type. That
   * end has no column, so only a join table or a shared, required id can tell whether to put a
   * proxy or null.
   */
  public static boolean loadsInverseEndEagerly(Attribute inverse, Provider provider) {
    Attribute owning = Objects.requireNonNull(inverse.association()).owningSide();
    Association other = owning == null ? null : owning.association();
    if (!provider.isHibernate() || (other != null && other.joinTable() != null)) {
      return false;
    }
    if (owning == null || other == null || inverse.isOptional() || !other.sharesPrimaryKey()) {
      return true;
    }
    boolean namesKeyColumn =
        owning.has(Jpa.PRIMARY_KEY_JOIN_COLUMN)
            || (owning.has(Jpa.MAPS_ID) && other.declaresJoin());
    return !namesKeyColumn && provider.has(Trait.LOADS_INVERSE_OF_MAPS_ID_EAGERLY);
  }

  /** Whether a lazy to-one association leads to the entity. */
  public static boolean isLazyTarget(Entity entity) {
    return entity.model().view(Proxies.class, Proxies::new).lazyTargets.contains(entity);
  }
}
