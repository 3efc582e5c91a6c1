package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The id of an entity hierarchy. It has one attribute, several, or none if the mapping lacks an id.
 */
public final class PrimaryKey {
  private final Entity root;
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<Attribute> mapsIdAttributes = new ArrayList<>();

  PrimaryKey(Entity root) {
    this.root = root;
    for (Attribute attribute : root.attributes) {
      if (attribute.isId()) {
        attributes.add(attribute);
      }
      if (attribute.has(Jpa.MAPS_ID)) {
        mapsIdAttributes.add(attribute);
      }
    }
  }

  /** The attributes with {@code @Id} or {@code @EmbeddedId}. */
  public List<Attribute> attributes() {
    return Collections.unmodifiableList(attributes);
  }

  /** The id's attribute, if there is just one. */
  public @Nullable Attribute single() {
    return attributes.size() == 1 ? attributes.get(0) : null;
  }

  /** The root's attributes with {@code @MapsId}. */
  public List<Attribute> mapsIdAttributes() {
    return Collections.unmodifiableList(mapsIdAttributes);
  }

  public @Nullable JavaType idClass() {
    Annotation idClass = root.findInMappedClasses(Jpa.ID_CLASS);
    return idClass == null ? null : idClass.classValue("value");
  }

  /**
   * The key type that {@code EntityManager.find} takes. It is null if there is no id class and the
   * id is missing, has several attributes, or refers to an entity.
   */
  public @Nullable JavaType type() {
    JavaType idClass = idClass();
    Attribute single = single();
    if (idClass != null || single == null || single.association() != null) {
      return idClass;
    }
    return single.value().storage() == Storage.ENTITY ? null : single.value().type();
  }

  public boolean isComposite() {
    Attribute single = single();
    return single == null ? !attributes.isEmpty() : single.value().parts().size() > 1;
  }

  /** Whether an attribute of the id, or a part of one, takes its value from an association. */
  public boolean isDerived(Attribute part) {
    for (Attribute derivation : mapsIdAttributes) {
      String mapped = derivation.annotations().text(Jpa.MAPS_ID, "value");
      for (Attribute enclosing = part; enclosing != null; enclosing = enclosing.parent()) {
        if (mapped == null || mapped.equals(enclosing.name())) {
          return true;
        }
      }
    }
    return part.association() != null;
  }
}
