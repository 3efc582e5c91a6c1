package dev.jpalint.internal.rule.association;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Association;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.model.code.Member;
import dev.jpalint.internal.model.schema.ColumnOwners;
import dev.jpalint.internal.provider.JoinHarms;
import dev.jpalint.internal.rule.AttributeRule;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Reports a {@code @Column} on an association, and a {@code @JoinColumn} on a basic or embedded
 * attribute. Also reports a {@code @JoinColumn} that belongs inside a {@code @JoinTable} or
 * {@code @CollectionTable}.
 */
@AutoService(Rule.class)
public final class ColumnOnAssociation extends AttributeRule {
  public ColumnOnAssociation() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidAssociationTarget", "ConflictingAnnotations", "UnmappableAttribute");
  }

  @Override
  protected List<Attribute> subjects(Model model) {
    return model.index().nonPlain();
  }

  @Override
  protected void check(Attribute attribute, Findings findings) {
    Association association = attribute.association();
    if (association != null && attribute.has(Jpa.COLUMN)) {
      reportColumn(attribute, association, findings);
    } else if (!attribute.kind().isToOne() && attribute.has(Jpa.JOIN_COLUMN)) {
      checkJoinColumn(attribute, findings);
    }
  }

  private static void reportColumn(
      Attribute attribute, Association association, Findings findings) {
    boolean toOne = attribute.kind().isToOne();
    // A collection has no column in its owner's table that the annotation could have changed.
    findings
        .latentIf(!toOne)
        .add(
            attribute,
            "is an association with a @Column",
            toOne ? JoinHarms.COLUMN_ON_TO_ONE : JoinHarms.COLUMN_ON_TO_MANY,
            toOne
                    && association.isOwning()
                    && !association.declaresJoin()
                    && !association.sharesPrimaryKey()
                ? replace(attribute, Jpa.COLUMN, Jpa.JOIN_COLUMN, true)
                : Fix.safe(
                    "remove @Column", new Change.RemoveAnnotation(attribute.member(), Jpa.COLUMN)));
  }

  private static void checkJoinColumn(Attribute attribute, Findings findings) {
    AttributeKind kind = attribute.kind();
    Association association = attribute.association();
    Storage storage = attribute.value().storage();
    if (kind == AttributeKind.ELEMENT_COLLECTION
        || (kind == AttributeKind.MANY_TO_MANY && association != null && association.isOwning())) {
      Jpa table = association == null ? Jpa.COLLECTION_TABLE : Jpa.JOIN_TABLE;
      findings.add(
          attribute,
          "has a @JoinColumn outside a " + table,
          JoinHarms.JOIN_COLUMN_OUTSIDE_ITS_TABLE,
          Fix.advice("move it into " + table + "(joinColumns = ...)"));
    } else if (kind == AttributeKind.BASIC
        && (storage == Storage.BASIC || storage == Storage.CONVERTED || storage.isEnum())) {
      String name = attribute.annotations().text(Jpa.JOIN_COLUMN, "name");
      boolean changesName = name != null && !ColumnOwners.mayBelongTo(attribute, name);
      findings
          .latentIf(!changesName)
          .add(
              attribute,
              "is no association, but has a @JoinColumn",
              JoinHarms.JOIN_COLUMN_ON_BASIC,
              attribute.has(Jpa.COLUMN)
                  ? Fix.safe(
                      "remove @JoinColumn",
                      new Change.RemoveAnnotation(attribute.member(), Jpa.JOIN_COLUMN))
                  : replace(attribute, Jpa.JOIN_COLUMN, Jpa.COLUMN, false));
    } else if (storage == Storage.EMBEDDED) {
      findings.add(
          attribute,
          "is embedded, but has a @JoinColumn",
          JoinHarms.JOIN_COLUMN_ON_EMBEDDED,
          Fix.safe(
              "remove @JoinColumn; @AttributeOverride names the columns of an embeddable",
              new Change.RemoveAnnotation(attribute.member(), Jpa.JOIN_COLUMN)));
    }
  }

  /** Returns a fix that swaps the annotations and keeps the elements that both of them have. */
  private static Fix replace(Attribute attribute, Jpa wrong, Jpa right, boolean safe) {
    Member member = attribute.member();
    Annotation written = Objects.requireNonNull(attribute.annotations().get(wrong));
    List<Change> changes = new ArrayList<>();
    changes.add(new Change.RemoveAnnotation(member, wrong));
    for (String element : List.of("name", "table", "columnDefinition", "options", "comment")) {
      String text = written.text(element);
      if (text != null) {
        changes.add(new Change.SetElement(member, right, element, text));
      }
    }
    for (String element : List.of("nullable", "unique", "insertable", "updatable")) {
      if (written.has(element)) {
        changes.add(new Change.SetElement(member, right, element, written.flag(element, false)));
      }
    }
    return new Fix("replace " + wrong + " with " + right, changes, safe);
  }
}
