package dev.jpalint.internal.rule.id;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_6;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Entity;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Generator;
import dev.jpalint.internal.model.Inheritance;
import dev.jpalint.internal.model.Nature;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.List;

/** A generated value must be an id, and its strategy must fit its type and its generator. */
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
      checkWholeKey(generation, findings);
    } else if (!entity.id().isDerived(attribute)) {
      if (attribute.parent() != null) {
        findings.add(
            attribute,
            "has @GeneratedValue inside an embedded id",
            Harm.on("generates nothing, so the insert fails", HIBERNATE_5),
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
    Harm harm = Harm.onHibernate(Harm.NO_START).and("generates nothing", HIBERNATE_5);
    Attribute id = entity.id().single();
    if (id != null && id.has(Jpa.GENERATED_VALUE) && attribute.nature() == Nature.BASIC) {
      harm = harm.and(Harm.NO_START, ECLIPSELINK);
    }
    findings.add(
        attribute,
        "has @GeneratedValue but is not the id",
        harm,
        removal(
            attribute,
            "remove @GeneratedValue, and set the value in @PrePersist or by a column default"));
  }

  private static void checkWholeKey(Generation generation, Findings findings) {
    Attribute attribute = generation.attribute();
    if (!generation.uses(Strategy.CUSTOM) && !generation.uses(Strategy.ASSIGNED)) {
      findings.add(
          attribute,
          "has @GeneratedValue but is "
              + (attribute.association() == null ? "an embedded id" : "an association"),
          Harm.onAll(Ids.THROWS),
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
        && generation.generator(HIBERNATE_6) == null) {
      findings.add(
          attribute,
          "names the generator " + Wording.quote(name) + ", but IDENTITY takes none",
          Harm.on(Harm.NO_START, HIBERNATE_6),
          Fix.safe(
              "remove the generator's name",
              new Change.RemoveElement(attribute.member(), Jpa.GENERATED_VALUE, "generator")));
    } else if (generator != null
        && !generation.fits(generator)
        && (generator.isStandard() || declared.drawsNumbers())) {
      Harm harm = generator.isStandard() ? Harm.onAll("ignores the strategy") : Harm.NONE;
      findings.add(
          attribute,
          "has the strategy "
              + declared
              + ", but "
              + Wording.quote(name)
              + " is a "
              + generator.annotation(),
          harm.and(
              generator.site() == null
                  ? "does not use that generator"
                  : "ignores that generator and makes one of its own",
              HIBERNATE_7),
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
      Ids.report(
          attribute,
          "uses IDENTITY in the TABLE_PER_CLASS hierarchy of " + entity,
          Harm.onHibernate(Harm.NO_START)
              .and("gives rows in different tables the same id", ECLIPSELINK),
          switchTo(Strategy.SEQUENCE, generation, ""),
          findings);
    } else if (entity.id().isComposite()) {
      Ids.report(
          attribute,
          "uses IDENTITY in a composite id",
          Harm.on(Ids.THROWS, HIBERNATE_5, HIBERNATE_6),
          switchTo(Strategy.SEQUENCE, generation, ""),
          findings);
    }
  }
}
