package dev.jpalint.internal.model.association;

import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the owning associations that could be the other end of an association. */
public final class BackReferences {
  /** The owning associations, by the root of their target and then by the root of their owner. */
  private final Map<Entity, Map<Entity, List<Attribute>>> owning = new HashMap<>();

  private BackReferences(Model model) {
    for (Attribute attribute : model.index().associations()) {
      Association association = associationOf(attribute);
      Entity target = association.target();
      Entity owner = attribute.entity();
      if (association.isOwning()
          && target != null
          && owner != null
          && !attribute.isInCollection()) {
        owning
            .computeIfAbsent(target.root(), root -> new HashMap<>())
            .computeIfAbsent(owner.root(), root -> new ArrayList<>())
            .add(attribute);
      }
    }
  }

  /** The attributes of the target that {@code mappedBy} could name, in the order of declaration. */
  public static List<Attribute> of(Attribute attribute, Entity target) {
    Entity owner = attribute.entity();
    if (owner == null) {
      return List.of();
    }
    BackReferences index = attribute.model().derived(BackReferences.class, BackReferences::new);
    List<Attribute> found = new ArrayList<>();
    for (Attribute other :
        index.owning.getOrDefault(owner.root(), Map.of()).getOrDefault(target.root(), List.of())) {
      if (other != attribute
          && other.kind() == attribute.kind().opposite()
          && target.isSubtypeOf(Objects.requireNonNull(other.entity()))
          && owner.isSubtypeOf(Objects.requireNonNull(associationOf(other).target()))) {
        found.add(other);
      }
    }
    return found;
  }

  /** Like {@link #of}, but without the attributes that already have an inverse side. */
  public static List<Attribute> withoutInverseSide(Attribute attribute, Entity target) {
    List<Attribute> found = new ArrayList<>();
    for (Attribute other : of(attribute, target)) {
      if (associationOf(other).inverseSides().isEmpty()) {
        found.add(other);
      }
    }
    return found;
  }

  /**
   * Orders two ends by class name and then by path, so that a finding about a pair is always
   * reported on the same end.
   */
  public static boolean comesFirst(Attribute one, Attribute other) {
    Comparator<Attribute> byClass =
        Comparator.comparing(end -> end.owner().javaClass().qualifiedName());
    return byClass.thenComparing(Attribute::path).compare(one, other) <= 0;
  }

  private static Association associationOf(Attribute attribute) {
    return Objects.requireNonNull(attribute.association());
  }
}
