package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a model, in the groups that rules ask for. Each list keeps the order of the
 * model.
 */
public final class AttributeIndex {
  private final List<Attribute> all = new ArrayList<>();
  private final List<Attribute> associations = new ArrayList<>();
  private final List<Attribute> collections = new ArrayList<>();
  private final List<Attribute> idParts = new ArrayList<>();
  private final List<Attribute> enums = new ArrayList<>();
  private final List<Attribute> withColumn = new ArrayList<>();
  private final List<Attribute> properties = new ArrayList<>();
  private final List<Attribute> finals = new ArrayList<>();
  final Map<Member, Attribute> byMember = new HashMap<>();

  AttributeIndex() {}

  void add(Attribute attribute) {
    all.add(attribute);
    byMember.putIfAbsent(attribute.member(), attribute);
    Value value = attribute.value();
    if (value.column().isDeclared()) {
      withColumn.add(attribute);
    }
    if (attribute.isPartOfId()) {
      idParts.add(attribute);
    }
    if (attribute.effectiveAccess() == Access.PROPERTY) {
      properties.add(attribute);
    }
    if (attribute.member().is(Modifier.FINAL)) {
      finals.add(attribute);
    }
    if (attribute.association != null) {
      associations.add(attribute);
    }
    if (attribute.kind().isPlural()) {
      collections.add(attribute);
    }
    if (attribute.parent() == null
        && (attribute.kind().isPlural() || attribute.kind() == AttributeKind.EMBEDDED)) {
      attribute.owner().structuredAttributes.add(attribute);
    }
    if (isEnum(value) || isEnum(value.packed) || isEnum(attribute.key)) {
      enums.add(attribute);
    }
  }

  private static boolean isEnum(@Nullable Value value) {
    return value != null && value.storage.isEnum();
  }

  public List<Attribute> associations() {
    return Collections.unmodifiableList(associations);
  }

  /** The to-many associations and the element collections. */
  public List<Attribute> collections() {
    return Collections.unmodifiableList(collections);
  }

  /** The ids, and the attributes inside them. */
  public List<Attribute> idParts() {
    return Collections.unmodifiableList(idParts);
  }

  /** The attributes whose value, elements or keys the provider stores as an enum. */
  public List<Attribute> enums() {
    return Collections.unmodifiableList(enums);
  }

  /** The attributes with property access. */
  public List<Attribute> properties() {
    return Collections.unmodifiableList(properties);
  }

  /** The attributes whose field or getter is final. */
  public List<Attribute> finals() {
    return Collections.unmodifiableList(finals);
  }

  /** The attributes with a {@code @Column}, either their own or one from an override. */
  public List<Attribute> withColumn() {
    return Collections.unmodifiableList(withColumn);
  }

  /** The attributes that carry an annotation. */
  public List<Attribute> with(Jpa annotationName) {
    List<Attribute> found = new ArrayList<>();
    for (Attribute attribute : all) {
      if (attribute.has(annotationName)) {
        found.add(attribute);
      }
    }
    return found;
  }
}
