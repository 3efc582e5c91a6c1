package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.AttributeKind;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Generator;
import dev.jpalint.internal.model.Generators;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.GeneratorHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.List;

/**
 * Reports a {@code @GeneratedValue} on an attribute that cannot be generated, such as one that is
 * not an id. Also reports a strategy that does not fit the id's type, its generator or its entity.
 */
@AutoService(Rule.class)
public final class InvalidGeneratedValue extends GenerationRule {
  public InvalidGeneratedValue() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidIdType", "WrongAnnotationImport");
  }

  @Override
  void check(Generation generation, Findings findings) {
    Attribute attribute = generation.attribute();
    Entity entity = attribute.entity();
    if (entity == null) {
      return;
    }
    if (!attribute.isPartOfId()) {
      checkOutsideId(attribute, entity, findings);
    } else if (attribute.association() != null || attribute.value().storage() == Storage.EMBEDDED) {
      checkEmbeddedOrAssociationId(generation, findings);
    } else if (!entity.id().isDerived(attribute)) {
      if (attribute.parent() != null) {
        findings.add(
            attribute,
            "has @GeneratedValue inside an embedded id",
            GeneratorHarms.GENERATED_PART_OF_EMBEDDED_ID,
            Fix.advice("move the parts of the id into the entity, under an @IdClass"));
      }
      checkGenerator(generation, findings);
      GeneratedTypes.check(generation, findings);
      if (entity.id().isComposite() || !entity.subclasses().isEmpty()) {
        checkIdentity(generation, entity, findings);
      }
    }
  }

  private static void checkOutsideId(Attribute attribute, Entity entity, Findings findings) {
    JavaType idClass = entity.id().idClass();
    JavaClass keyClass = idClass == null ? null : idClass.declaration();
    boolean mayBeInKey =
        idClass != null && (keyClass == null || keyClass.field(attribute.name()) != null);
    if (entity.id().attributes().isEmpty() || mayBeInKey) {
      return;
    }
    Harm harm = GeneratorHarms.GENERATED_VALUE_OUTSIDE_ID;
    Attribute id = entity.id().single();
    if (id != null
        && entity.isRoot()
        && id.has(Jpa.GENERATED_VALUE)
        && attribute.kind() == AttributeKind.BASIC
        && attribute.value().storage() == Storage.BASIC) {
      harm = GeneratorHarms.SECOND_GENERATED_VALUE;
    }
    findings.add(
        attribute,
        "has @GeneratedValue but is not the id",
        harm,
        removal(
            attribute,
            "remove @GeneratedValue, and set the value in @PrePersist or by a column default"));
  }

  private static void checkEmbeddedOrAssociationId(Generation generation, Findings findings) {
    Attribute attribute = generation.attribute();
    if (!generation.uses(Strategy.CUSTOM) && !generation.uses(Strategy.ASSIGNED)) {
      findings.add(
          attribute,
          "has @GeneratedValue but is "
              + (attribute.association() == null ? "an embedded id" : "an association"),
          GeneratorHarms.GENERATED_COMPOSITE_OR_ASSOCIATION,
          removal(attribute, "remove @GeneratedValue, and set the id before persist"));
    }
  }

  private static Fix removal(Attribute attribute, String advice) {
    return Fix.unsafe(advice, new Change.RemoveAnnotation(attribute.member(), Jpa.GENERATED_VALUE));
  }

  private static void checkGenerator(Generation generation, Findings findings) {
    String name = generation.name();
    if (name == null) {
      return;
    }
    Attribute attribute = generation.attribute();
    Strategy declared = generation.declared();
    Generator generator = generation.named();
    if (generator == null
        && declared == Strategy.IDENTITY
        && Generators.of(attribute.model()).named(name).isEmpty()) {
      findings.add(
          attribute,
          "names the generator " + Wording.quote(name) + ", but IDENTITY takes none",
          GeneratorHarms.IDENTITY_WITH_UNKNOWN_GENERATOR,
          Fix.safe(
              "remove the generator's name",
              new Change.RemoveElement(attribute.member(), Jpa.GENERATED_VALUE, "generator")));
    } else if (generator != null
        && !generation.fits(generator)
        && (generator.isStandard() || declared.isNumeric())) {
      findings.add(
          attribute,
          "has the strategy "
              + declared
              + ", but "
              + Wording.quote(name)
              + " is a "
              + generator.annotation(),
          GeneratorHarms.strategyDiffersFromGenerator(
              generator.isStandard(), generator.site() == null),
          Fix.unsafe(
              "remove the strategy, so that the generator decides",
              new Change.RemoveElement(attribute.member(), Jpa.GENERATED_VALUE, "strategy")));
    }
  }

  private static void checkIdentity(Generation generation, Entity entity, Findings findings) {
    Attribute attribute = generation.attribute();
    if (!generation.uses(Strategy.IDENTITY)) {
      return;
    }
    if (entity.inheritance() == Inheritance.TABLE_PER_CLASS && !entity.subclasses().isEmpty()) {
      IdFindings.report(
          attribute,
          "uses IDENTITY in the TABLE_PER_CLASS hierarchy of " + entity,
          GeneratorHarms.IDENTITY_IN_TABLE_PER_CLASS,
          switchTo(Strategy.SEQUENCE, generation, ""),
          findings);
    } else if (entity.id().isComposite()) {
      IdFindings.report(
          attribute,
          "uses IDENTITY in a composite id",
          GeneratorHarms.IDENTITY_IN_COMPOSITE_ID,
          switchTo(Strategy.SEQUENCE, generation, ""),
          findings);
    }
  }
}
