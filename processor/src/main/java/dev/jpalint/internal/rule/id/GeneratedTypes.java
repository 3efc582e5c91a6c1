package dev.jpalint.internal.rule.id;

import static dev.jpalint.internal.model.Provider.HIBERNATE_5;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.BasicTypes;
import dev.jpalint.internal.model.ColumnSpec;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.Storage;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.Hibernate;
import dev.jpalint.internal.model.code.JavaType;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
    Harm harm = Harm.NONE;
    Strategy misfit = null;
    for (Provider provider : findings.platform().providers()) {
      Strategy strategy = generation.strategy(provider);
      String effect = effect(strategy, attribute, provider);
      if (effect != null) {
        harm = harm.and(effect, provider);
        misfit = strategy;
      }
    }
    if (misfit == null) {
      return;
    }
    if (attribute.member().type().isVariable()
        && UUIDS.contains(type.name())
        && (misfit == Strategy.AUTO || misfit == Strategy.UUID)) {
      Ids.report(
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
      Ids.report(
          attribute,
          "is of type "
              + type
              + ", but "
              + misfit
              + (misfit == Strategy.UUID ? " generates a UUID" : " generates a number"),
          harm,
          typeFix(generation, findings.platform()),
          findings);
    }
  }

  private static @Nullable String effect(Strategy strategy, Attribute id, Provider provider) {
    JavaType type = id.type();
    BasicTypes.Family family = BasicTypes.familyOf(type);
    if (strategy == Strategy.UUID) {
      if (provider == HIBERNATE_7 && id.member().type().isVariable()) {
        return Harm.NO_START;
      }
      return UUIDS.contains(type.name())
          ? null
          : provider.isHibernate() ? Harm.NO_START : Ids.THROWS;
    } else if (strategy == Strategy.IDENTITY) {
      return fitsIdentity(id, provider) ? null : "cannot create the table";
    }
    boolean converts =
        provider.isHibernate()
            ? NUMBERS.contains(type.boxedName())
            : family != BasicTypes.Family.UUID && family != BasicTypes.Family.BINARY;
    return strategy.drawsNumbers() && !converts ? Ids.THROWS : null;
  }

  /** A column with a definition or a default of its own may generate anything. */
  private static boolean fitsIdentity(Attribute id, Provider provider) {
    ColumnSpec column = id.value().column();
    BasicTypes.Family family = BasicTypes.familyOf(id.type());
    return family == BasicTypes.Family.INTEGER
        || family == BasicTypes.Family.FLOATING
        || (family == BasicTypes.Family.DECIMAL
            && (!provider.isHibernate() || column.declares("precision")))
        || column.declares("columnDefinition")
        || id.has(Hibernate.COLUMN_DEFAULT);
  }

  private static Fix typeFix(Generation generation, Platform platform) {
    return UUIDS.contains(generation.attribute().type().name()) && !platform.includes(HIBERNATE_5)
        ? GenerationRule.switchTo(Strategy.UUID, generation, ", or make the id a Long")
        : Fix.advice(
            generation.declared() == Strategy.UUID
                ? "make the id a UUID, or choose another strategy"
                : "make the id a Long");
  }
}
