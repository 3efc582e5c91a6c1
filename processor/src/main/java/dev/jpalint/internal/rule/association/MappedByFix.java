package dev.jpalint.internal.rule.association;

import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.BackReferences;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.path.UnresolvedPath;
import dev.jpalint.internal.text.Wording;
import java.util.List;
import java.util.Objects;

/** Works out what a wrong {@code mappedBy} was meant to name. */
final class MappedByFix {
  private MappedByFix() {}

  static Fix of(Attribute attribute, Association association, String mappedBy) {
    Entity target = Objects.requireNonNull(association.target());
    List<String> free = paths(BackReferences.withoutInverseSide(attribute, target));
    List<String> all = paths(BackReferences.of(attribute, target));
    String likely = Wording.likely(mappedBy, all);
    String meant = likely == null && free.size() == 1 ? free.get(0) : likely;
    if (meant != null) {
      Change change =
          new Change.SetElement(
              attribute.member(), association.annotationName(), "mappedBy", meant);
      return new Fix(write(List.of(meant)), List.of(change), association.owningSide() == null);
    }
    List<String> choices = free.isEmpty() ? all : free;
    return Fix.advice(
        choices.isEmpty()
            ? withNoCandidate(attribute, association, target, mappedBy)
            : write(choices));
  }

  private static String withNoCandidate(
      Attribute attribute, Association association, Entity target, String mappedBy) {
    Attribute named = association.owningSide();
    Association other = named == null ? null : named.association();
    Entity owner = attribute.entity();
    Entity reached = other == null || !other.isOwning() ? null : other.target();
    if (named != null
        && !named.isInCollection()
        && reached != null
        && (owner == null || owner.root() == reached.root())) {
      return "map it as "
          + Association.annotationName(named.kind().opposite())
          + ", or change "
          + named;
    }
    // With no entity in view that uses the attribute, only the spelling tells.
    UnresolvedPath unresolved = owner == null ? UnresolvedPath.in(target, mappedBy) : null;
    String likely = unresolved == null ? null : unresolved.likelyPath();
    if (likely != null) {
      return write(List.of(likely));
    }
    Jpa opposite = Association.annotationName(attribute.kind().opposite());
    return "give "
        + target
        + " a "
        + opposite
        + " to "
        + attribute.owner()
        + " and name that, or remove mappedBy";
  }

  private static String write(List<String> paths) {
    return "write mappedBy = " + Wording.list(paths.stream().map(Wording::quote).toList(), "or");
  }

  private static List<String> paths(List<Attribute> attributes) {
    return attributes.stream().map(Attribute::path).toList();
  }
}
