package dev.jpalint.internal.rule.id;

import static dev.jpalint.internal.model.Provider.ECLIPSELINK;
import static dev.jpalint.internal.model.Provider.HIBERNATE_7;

import com.google.auto.service.AutoService;
import dev.jpalint.internal.finding.Fix;
import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Attribute;
import dev.jpalint.internal.model.Generation;
import dev.jpalint.internal.model.Generator;
import dev.jpalint.internal.model.Generators;
import dev.jpalint.internal.model.Model;
import dev.jpalint.internal.model.Provider;
import dev.jpalint.internal.model.Strategy;
import dev.jpalint.internal.model.code.Annotation;
import dev.jpalint.internal.model.code.Declaration;
import dev.jpalint.internal.model.code.JavaClass;
import dev.jpalint.internal.model.settings.Setting;
import dev.jpalint.internal.rule.Findings;
import dev.jpalint.internal.rule.Harm;
import dev.jpalint.internal.rule.Kind;
import dev.jpalint.internal.rule.ModelRule;
import dev.jpalint.internal.rule.Preset;
import dev.jpalint.internal.rule.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A generator's name stands for one definition, and a sequence has one start and one step. */
@AutoService(Rule.class)
public final class ConflictingGenerator extends ModelRule {
  private static final List<String> TEXTS =
      List.of(
          "sequenceName",
          "table",
          "schema",
          "catalog",
          "pkColumnName",
          "valueColumnName",
          "pkColumnValue");

  /** What one id expects of a database sequence. */
  private record Draw(Attribute id, Declaration site, String sequence, int step, int start) {}

  public ConflictingGenerator() {
    super(Kind.BROKEN, Preset.RECOMMENDED);
  }

  @Override
  protected void check(Model model, Findings findings) {
    Generators generators = Generators.of(model);
    if (findings.platform().includes(ECLIPSELINK) || generators.haveGlobalScope()) {
      for (Map.Entry<String, List<Generator>> named : generators.byName().entrySet()) {
        List<Generator> rivals = named.getValue();
        for (int i = 1; i < rivals.size(); i++) {
          checkName(named.getKey(), rivals.get(0), rivals.get(i), model, findings);
        }
      }
    }
    for (Provider provider : findings.platform().providers()) {
      if (provider.isHibernate() && !adoptsDatabaseStep(model)) {
        checkSequences(generators, provider, findings);
      }
    }
  }

  private static void checkName(
      String name, Generator first, Generator second, Model model, Findings findings) {
    Declaration one = first.site();
    Declaration other = second.site();
    if (one == null
        || other == null
        || !first.isStandard()
        || !second.isStandard()
        || first.annotation().isFromXml() != second.annotation().isFromXml()
        || !first.annotation().isResolved()
        || !second.annotation().isResolved()
        || model
            .settings()
            .maySeparate(one.owner().qualifiedName(), other.owner().qualifiedName())) {
      return;
    }
    boolean same = agree(first, second);
    Harm harm = same ? Harm.NONE : Harm.on(Harm.NO_START, ECLIPSELINK);
    if (Generators.of(model).haveGlobalScope() && first.strategy() == second.strategy()) {
      harm = same ? harm.and(Harm.NO_START, HIBERNATE_7) : harm.andOnHibernate(Harm.NO_START);
    }
    boolean onOther = other.owner().isChecked();
    findings.add(
        onOther ? other : one,
        "declares the generator "
            + Wording.quote(name)
            + (same ? ", and so does " : " differently from ")
            + (onOther ? one : other).display(),
        harm,
        Fix.advice("give each generator a name of its own, or declare it once"));
  }

  private static boolean agree(Generator first, Generator second) {
    for (String element : TEXTS) {
      if (!first.annotation().text(element, "").equals(second.annotation().text(element, ""))) {
        return false;
      }
    }
    return first.strategy() == second.strategy()
        && step(first) == step(second)
        && start(first) == start(second);
  }

  private static int step(@Nullable Generator generator) {
    int byDefault = Generator.DEFAULT_ALLOCATION_SIZE;
    return generator == null
        ? byDefault
        : generator.annotation().number("allocationSize", byDefault);
  }

  private static int start(@Nullable Generator generator) {
    int byDefault = generator == null || generator.strategy() == Strategy.SEQUENCE ? 1 : 0;
    return generator == null ? byDefault : generator.annotation().number("initialValue", byDefault);
  }

  private static boolean adoptsDatabaseStep(Model model) {
    for (Setting setting :
        model.settings().of("hibernate.id.sequence.increment_size_mismatch_strategy")) {
      if (setting.value().equalsIgnoreCase("fix")) {
        return true;
      }
    }
    return false;
  }

  private static void checkSequences(Generators generators, Provider provider, Findings findings) {
    Map<String, Draw> bySequence = new HashMap<>();
    for (Generation generation : generators.generations()) {
      Draw draw = draw(generation, provider);
      Draw first =
          draw == null
              ? null
              : bySequence.putIfAbsent(draw.sequence().toLowerCase(Locale.ROOT), draw);
      if (draw != null
          && first != null
          && (draw.step() != first.step() || draw.start() != first.start())) {
        boolean onLater = draw.site().owner().isChecked();
        report(onLater ? draw : first, onLater ? first : draw, provider, findings);
      }
    }
  }

  private static @Nullable Draw draw(Generation generation, Provider provider) {
    Attribute id = generation.attribute();
    if ((generation.name() == null && generation.local().isEmpty())
        || id.entity() == null
        || !generation.suppliesId()
        || generation.strategy(provider) != Strategy.SEQUENCE) {
      return null;
    }
    Generator generator = generation.generator(provider);
    if (generator == null) {
      // Hibernate names the sequence after a generator that it does not find.
      String name = generation.name();
      return name == null ? null : new Draw(id, id.member(), name, step(null), start(null));
    }
    Annotation annotation = generator.annotation();
    String sequence = annotation.text("sequenceName", annotation.text("name", ""));
    if (sequence.isEmpty() || !annotation.isResolved()) {
      return null;
    }
    for (String element : List.of("schema", "catalog")) {
      String qualifier = annotation.text(element);
      sequence = qualifier == null ? sequence : qualifier + "." + sequence;
    }
    return new Draw(
        id,
        Objects.requireNonNullElse(generator.site(), id.member()),
        sequence,
        step(generator),
        start(generator));
  }

  private static void report(Draw draw, Draw other, Provider provider, Findings findings) {
    JavaClass entity = draw.id().owner().javaClass();
    JavaClass otherEntity = other.id().owner().javaClass();
    if (draw.id()
        .model()
        .settings()
        .maySeparate(entity.qualifiedName(), otherEntity.qualifiedName())) {
      return;
    }
    boolean byStep = draw.step() != other.step();
    String element = byStep ? "allocationSize" : "initialValue";
    findings.add(
        draw.site(),
        "uses the sequence "
            + Wording.quote(draw.sequence())
            + " with "
            + element
            + " "
            + (byStep ? draw.step() : draw.start())
            + ", and "
            + otherEntity.name()
            + " uses it with "
            + (byStep ? other.step() : other.start()),
        Harm.on(Harm.NO_START, provider),
        Fix.advice(
            "declare both generators with the "
                + element
                + " that the sequence has in the database, or give each a sequence of its own"));
  }
}
