package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.CollectionKind;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.Jpa;

/** Which implementation Hibernate uses for a mapped collection. */
public final class CollectionTypes {
  private CollectionTypes() {}

  /** Whether the user supplies the collection's implementation. */
  public static boolean isCustom(Attribute attribute) {
    JavaClass owner = attribute.member().owner();
    return attribute.has(Hibernate.COLLECTION_TYPE)
        || (attribute.association() != null && attribute.has(Hibernate.TYPE))
        || owner.has(Hibernate.COLLECTION_TYPE_REGISTRATION)
        || attribute.owner().has(Hibernate.COLLECTION_TYPE_REGISTRATION)
        || owner.packageAnnotations().has(Hibernate.COLLECTION_TYPE_REGISTRATION);
  }

  /** Whether Hibernate holds the collection as a bag, whose rows it cannot tell apart. */
  public static boolean isBag(Attribute attribute) {
    if (!attribute.isBag() || isCustom(attribute)) {
      return false;
    }
    boolean isIndexed =
        attribute.collectionKind() == CollectionKind.LIST
            && attribute.model().settings().has("hibernate.mapping.default_list_semantics", "list");
    return !isIndexed || attribute.has(Hibernate.BAG) || attribute.has(Jpa.ORDER_BY);
  }

  /** Whether any change to the collection makes Hibernate delete and reinsert all its rows. */
  public static boolean isRecreatedOnChange(Attribute attribute) {
    return isBag(attribute)
        && !attribute.has(Hibernate.IMMUTABLE)
        && !attribute.owner().has(Hibernate.IMMUTABLE);
  }
}
