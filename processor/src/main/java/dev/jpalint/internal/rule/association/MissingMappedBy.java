package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.association.AssociationNames;
import dev.jpalint.internal.model.association.BackReferences;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.Effect;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reports two attributes that look like the two ends of one association, but have no {@code
 * mappedBy}. The provider maps them as two separate associations.
 */
@AutoService(Rule.class)
public final class MissingMappedBy extends AssociationRule {
  public MissingMappedBy() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget");
  }

  @Override
  void check(Attribute attribute, Association association, Findings findings) {
    Entity target = association.target();
    if (attribute.kind() == AttributeKind.MANY_TO_ONE
        || target == null
        || !association.isOwning()
        || !association.inverseSides().isEmpty()
        || association.isReadOnly()
        || association.sharesPrimaryKey()
        || attribute.isInCollection()) {
      return;
    }
    Attribute owning = null;
    for (Attribute other : BackReferences.withoutInverseSide(attribute, target)) {
      if (isOtherEnd(attribute, association, other)) {
        if (owning != null) {
          return;
        }
        owning = other;
      }
    }
    if (owning != null) {
      report(attribute, association, owning, findings);
    }
  }

  /**
   * Whether the two attributes are the ends of one relationship, and {@code attribute} is the one
   * that should get {@code mappedBy}.
   */
  private static boolean isOtherEnd(
      Attribute attribute, Association association, Attribute owning) {
    Association other = Objects.requireNonNull(owning.association());
    if (attribute.kind() == AttributeKind.ONE_TO_MANY) {
      return !association.declaresJoin()
          && AssociationNames.suggestParentAndChildren(owning, attribute);
    } else if (other.isReadOnly()) {
      return false;
    } else if (shareJoinTable(association, other)) {
      return !BackReferences.comesFirst(owning, attribute);
    } else if (association.joinTable() != null
        || owning.has(Jpa.PRIMARY_KEY_JOIN_COLUMN)
        || !AssociationNames.suggestOneRelationship(attribute, owning)) {
      return false;
    }
    boolean otherDefinesJoin = other.declaresJoin() || other.sharesPrimaryKey();
    return association.declaresJoin() == otherDefinesJoin
        ? !BackReferences.comesFirst(owning, attribute)
        : otherDefinesJoin;
  }

  private static boolean shareJoinTable(Association one, Association other) {
    Annotation first = one.joinTable();
    Annotation second = other.joinTable();
    String name = first == null ? null : first.text("name");
    return name != null && second != null && name.equalsIgnoreCase(second.text("name"));
  }

  private static void report(
      Attribute attribute, Association association, Attribute owning, Findings findings) {
    List<Change> changes = new ArrayList<>();
    changes.add(
        new Change.SetElement(
            attribute.member(), association.annotationName(), "mappedBy", owning.path()));
    String advice = "add mappedBy = " + Wording.quote(owning.path());
    for (Jpa join : List.of(Jpa.JOIN_COLUMN, Jpa.JOIN_TABLE)) {
      if (attribute.has(join)) {
        changes.add(new Change.RemoveAnnotation(attribute.member(), join));
        advice += " and remove " + join;
      }
    }
    String harm;
    boolean sharesTable = shareJoinTable(association, Objects.requireNonNull(owning.association()));
    if (sharesTable) {
      harm = "both ends write the join table, so a link that is set on both is inserted twice";
    } else {
      harm =
          "it gets a "
              + (attribute.kind().isToOne() ? "foreign key" : "join table")
              + " of its own, and misses the links that are set from the other end";
    }
    // The other end targets one entity, but other entities may inherit this attribute too.
    boolean isInherited =
        attribute.parent() == null && attribute.member().owner() != attribute.owner().javaClass();
    // Two ends on one join table store the same link, and do harm only where code sets both.
    findings
        .latentIf(sharesTable)
        .add(
            attribute,
            "is not mapped by " + owning,
            Harm.always(Effect.wrongData(harm)),
            isInherited
                ? Fix.advice("move it to " + attribute.owner() + ", and " + advice)
                : new Fix(advice, changes, false));
  }
}
