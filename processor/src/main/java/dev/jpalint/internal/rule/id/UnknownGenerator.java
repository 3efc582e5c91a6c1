package dev.jpalint.internal.rule.id;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Change;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Kind;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Generator;
import dev.jpalint.internal.model.Generators;
import dev.jpalint.internal.model.ProgrammaticConfig;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.Jpa;
import dev.jpalint.internal.provider.GeneratorHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import dev.jpalint.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * Reports a {@code @GeneratedValue} that names a generator which is not declared or is out of
 * scope. The provider silently falls back on a generator with default settings.
 */
@AutoService(Rule.class)
public final class UnknownGenerator extends GenerationRule {
  public UnknownGenerator() {
    super(Kind.DATA, Preset.RECOMMENDED);
  }

  @Override
  public List<String> yieldsTo() {
    return List.of("InvalidGeneratedValue", "ConflictingGenerator");
  }

  @Override
  void check(Generation generation, Findings findings) {
    String name = generation.name();
    Attribute id = generation.attribute();
    if (name == null
        || id.entity() == null
        || !id.owner().isComplete()
        || generation.named() != null
        || !generation.suppliesId()) {
      return;
    }
    Harm harm = Harm.byProvider(provider -> harmOn(provider, generation));
    Generators generators = Generators.of(id.model());
    List<Generator> elsewhere = generators.named(name);
    Declaration site = elsewhere.isEmpty() ? null : elsewhere.get(0).site();
    String fault = "names the generator " + Wording.quote(name);
    if (id.model().moduleLookup().declaresGeneratorInXml(name)) {
      return;
    } else if (site == null) {
      IdFindings.report(
          id,
          fault + ", which nothing declares",
          harm,
          fixForUndeclared(generation, name),
          findings);
    } else if (!id.model().mayConfigureInCode(ProgrammaticConfig.GLOBAL_GENERATORS)) {
      IdFindings.report(
          id,
          fault
              + ", which is declared on "
              + site.display()
              + " and out of scope for "
              + id.owner(),
          harm,
          Fix.advice(
              "repeat the "
                  + elsewhere.get(0).annotation()
                  + " on "
                  + id.owner()
                  + ", or move it to package-info.java"),
          findings);
    }
  }

  private static Harm harmOn(Provider provider, Generation generation) {
    if (generation.generator(provider) != null) {
      return Harm.NONE;
    }
    return switch (generation.strategy(provider)) {
      case SEQUENCE -> GeneratorHarms.UNKNOWN_FOR_SEQUENCE;
      case TABLE -> GeneratorHarms.UNKNOWN_FOR_TABLE;
      case AUTO -> GeneratorHarms.UNKNOWN_FOR_AUTO;
      default -> Harm.NONE;
    };
  }

  private static Fix fixForUndeclared(Generation generation, String name) {
    List<String> names = new ArrayList<>();
    for (Generator generator : generation.local()) {
      if (generator.name() != null && generation.fits(generator)) {
        names.add(generator.name());
      }
    }
    String meant = Wording.nearest(name, names);
    if (meant != null) {
      return Fix.unsafe(
          "write generator = " + Wording.quote(meant),
          new Change.SetElement(
              generation.attribute().member(), Jpa.GENERATED_VALUE, "generator", meant));
    }
    Jpa annotationName =
        generation.declared() == Strategy.TABLE ? Jpa.TABLE_GENERATOR : Jpa.SEQUENCE_GENERATOR;
    return Fix.advice(
        "add "
            + annotationName
            + "(name = "
            + Wording.quote(name)
            + ") to "
            + generation.attribute().owner()
            + ", with the allocationSize that the database has");
  }
}
