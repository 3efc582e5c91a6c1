package dev.jpalint.internal.rule.id;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.provider.GeneratorHarms;
import dev.jpalint.internal.provider.Harm;
import dev.jpalint.internal.provider.Provider;
import dev.jpalint.internal.provider.Trait;
import dev.jpalint.internal.rule.Findings;
import java.util.Set;

/** Checks that a generated id is of a type that its strategy can produce. */
final class GeneratedTypes {
  private static final Set<String> NUMBERS =
      Set.of(
          "java.lang.Short",
          "java.lang.Integer",
          "java.lang.Long",
          "java.math.BigInteger",
          "java.math.BigDecimal");
  private static final Set<String> UUIDS = Set.of("java.util.UUID", "java.lang.String", "byte[]");

  private GeneratedTypes() {}

  static void check(Generation generation, Findings findings) {
    Attribute attribute = generation.attribute();
    JavaType type = attribute.type();
    boolean plainlyFits =
        generation.declared() != Strategy.UUID
            && (type.is("java.lang.Long") || type.is("java.lang.Integer"));
    Storage storage = attribute.value().storage();
    if (plainlyFits
        || (storage != Storage.BASIC
            && storage != Storage.PACKED
            && storage != Storage.SERIALIZED)) {
      return;
    }
    Harm harm = Harm.byProvider(provider -> harmOn(provider, generation));
    Strategy unfitStrategy = null;
    for (Provider provider : findings.platform().providers()) {
      if (harmOn(provider, generation).affects(provider)) {
        unfitStrategy = generation.strategy(provider);
      }
    }
    if (unfitStrategy == null) {
      return;
    }
    if (attribute.member().type().isVariable()
        && UUIDS.contains(type.name())
        && (unfitStrategy == Strategy.AUTO || unfitStrategy == Strategy.UUID)) {
      IdFindings.report(
          attribute,
          "is a generated " + type + " behind a type variable",
          harm,
          Fix.advice(
              "declare the id as "
                  + type
                  + " in "
                  + attribute.owner()
                  + ", or in a mapped superclass that is not generic"),
          findings);
    } else {
      IdFindings.report(
          attribute,
          "is of type "
              + type
              + ", but "
              + unfitStrategy
              + (unfitStrategy == Strategy.UUID ? " generates a UUID" : " generates a number"),
          harm,
          typeFix(generation, findings.platform()),
          findings);
    }
  }

  private static Harm harmOn(Provider provider, Generation generation) {
    Attribute id = generation.attribute();
    Strategy strategy = generation.strategy(provider);
    if (strategy == Strategy.UUID) {
      Harm harm = UUIDS.contains(id.type().name()) ? Harm.NONE : GeneratorHarms.UUID_FOR_OTHER_TYPE;
      return id.member().type().isVariable()
          ? harm.and(GeneratorHarms.UUID_FOR_TYPE_VARIABLE)
          : harm;
    } else if (strategy == Strategy.IDENTITY) {
      return identityHarm(id);
    } else if (!strategy.isNumeric() || NUMBERS.contains(id.type().boxedName())) {
      return Harm.NONE;
    }
    BasicTypes.Family family = BasicTypes.familyOf(id.type());
    return family == BasicTypes.Family.UUID || family == BasicTypes.Family.BINARY
        ? GeneratorHarms.NUMBER_FOR_UUID_OR_BYTES
        : GeneratorHarms.NUMBER_FOR_OTHER_TYPE;
  }

  /**
   * Returns the harm of {@code IDENTITY} for the id's type. A column with its own definition or
   * default may generate a value of any type.
   */
  private static Harm identityHarm(Attribute id) {
    ColumnSpec column = id.value().column();
    BasicTypes.Family family = BasicTypes.familyOf(id.type());
    if (family == BasicTypes.Family.INTEGER
        || family == BasicTypes.Family.FLOATING
        || column.declares("columnDefinition")
        || id.has(Hibernate.COLUMN_DEFAULT)) {
      return Harm.NONE;
    } else if (family == BasicTypes.Family.DECIMAL) {
      return column.declares("precision") ? Harm.NONE : GeneratorHarms.IDENTITY_FOR_UNSIZED_DECIMAL;
    }
    return GeneratorHarms.IDENTITY_FOR_OTHER_TYPE;
  }

  private static Fix typeFix(Generation generation, Platform platform) {
    return UUIDS.contains(generation.attribute().type().name())
            && !platform.anyHas(Trait.LACKS_UUID_STRATEGY)
        ? GenerationRule.switchTo(Strategy.UUID, generation, ", or make the id a Long")
        : Fix.advice(
            generation.declared() == Strategy.UUID
                ? "make the id a UUID, or choose another strategy"
                : "make the id a Long");
  }
}
