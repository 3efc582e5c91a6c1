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
    List<String> withoutInverse = paths(BackReferences.withoutInverseSide(attribute, target));
    List<String> candidates = paths(BackReferences.of(attribute, target));
    String likely = Wording.likely(mappedBy, candidates);
    String meant = likely == null && withoutInverse.size() == 1 ? withoutInverse.get(0) : likely;
    if (meant != null) {
      Change change =
          new Change.SetElement(
              attribute.member(), association.annotationName(), "mappedBy", meant);
      return new Fix(
          adviceToWrite(List.of(meant)), List.of(change), association.owningSide() == null);
    }
    List<String> choices = withoutInverse.isEmpty() ? candidates : withoutInverse;
    return Fix.advice(
        choices.isEmpty()
            ? adviceWithNoCandidate(attribute, association, target, mappedBy)
            : adviceToWrite(choices));
  }

  private static String adviceWithNoCandidate(
      Attribute attribute, Association association, Entity target, String mappedBy) {
    Attribute named = association.owningSide();
    Association other = named == null ? null : named.association();
    Entity owner = attribute.entity();
    Entity otherTarget = other == null || !other.isOwning() ? null : other.target();
    if (named != null
        && !named.isInCollection()
        && otherTarget != null
        && (owner == null || owner.root() == otherTarget.root())) {
      return "map it as "
          + Association.annotationName(named.kind().opposite())
          + ", or change "
          + named;
    }
    // If no entity in view uses the attribute, a similar spelling is the only clue.
    UnresolvedPath unresolved = owner == null ? UnresolvedPath.in(target, mappedBy) : null;
    String likely = unresolved == null ? null : unresolved.likelyPath();
    if (likely != null) {
      return adviceToWrite(List.of(likely));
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

  private static String adviceToWrite(List<String> paths) {
    return "write mappedBy = " + Wording.list(paths.stream().map(Wording::quote).toList(), "or");
  }

  private static List<String> paths(List<Attribute> attributes) {
    return attributes.stream().map(Attribute::path).toList();
  }
}
