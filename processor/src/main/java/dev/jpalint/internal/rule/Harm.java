package dev.jpalint.internal.rule;

import dev.jpalint.internal.finding.Wording;
import dev.jpalint.internal.model.Platform;
import dev.jpalint.internal.model.Provider;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a mistake does on each provider. A finding is made only if its harm touches one of the
 * project's providers, and its message says what happens there.
 */
public final class Harm {
  /** The one phrase by which a message claims that a provider refuses the mapping. */
  public static final String NO_START = "will not start";

  /** Harms no provider; {@link #and} adds to it. */
  public static final Harm NONE = new Harm(Map.of(), null, null);

  private final Map<Provider, String> effects;
  private final @Nullable String otherwise;
  private final @Nullable String ifPortable;

  private Harm(
      Map<Provider, String> effects, @Nullable String otherwise, @Nullable String ifPortable) {
    this.effects = effects;
    this.otherwise = otherwise;
    this.ifPortable = ifPortable;
  }

  /** A harm that holds on every provider, as a clause with a subject of its own. */
  public static Harm always(String clause) {
    return NONE.otherwise(clause);
  }

  /** What some providers do, as a predicate to their name: "throws on the first persist". */
  public static Harm on(String effect, Provider... providers) {
    return NONE.and(effect, providers);
  }

  public static Harm onHibernate(String effect) {
    return NONE.andOnHibernate(effect);
  }

  public static Harm onAll(String effect) {
    return on(effect, Provider.values());
  }

  /** Sets what some more providers do, in place of anything said of them before. */
  public Harm and(String effect, Provider... providers) {
    Map<Provider, String> more = new EnumMap<>(Provider.class);
    more.putAll(effects);
    for (Provider provider : providers) {
      more.put(provider, effect);
    }
    return new Harm(more, otherwise, ifPortable);
  }

  public Harm andOnHibernate(String effect) {
    return and(effect, Provider.HIBERNATE_5, Provider.HIBERNATE_6, Provider.HIBERNATE_7);
  }

  /** The clause for all providers of which nothing else is said. */
  public Harm otherwise(String clause) {
    return new Harm(effects, clause, ifPortable);
  }

  /** The clause for a mapping that must be portable, where no provider is harmed. */
  public Harm ifPortable(String clause) {
    return new Harm(effects, otherwise, clause);
  }

  /** What happens on the platform, as a clause; null if nothing does. */
  public @Nullable String describe(Platform platform) {
    Map<String, List<Provider>> byEffect = new LinkedHashMap<>();
    for (Provider provider : platform.providers()) {
      String effect = effects.get(provider);
      if (effect != null) {
        byEffect.putIfAbsent(effect, new ArrayList<>());
        Objects.requireNonNull(byEffect.get(effect)).add(provider);
      }
    }
    if (byEffect.isEmpty()) {
      return otherwise == null && platform.isPortable() ? ifPortable : otherwise;
    }
    StringJoiner clauses = new StringJoiner("; ");
    for (Map.Entry<String, List<Provider>> entry : byEffect.entrySet()) {
      clauses.add(subject(entry.getValue()) + " " + entry.getKey());
    }
    return clauses.toString();
  }

  /** Names the providers in the singular, so that one predicate serves any number of them. */
  private static String subject(List<Provider> providers) {
    if (providers.size() == Provider.values().length) {
      return "the provider";
    }
    if (providers.size() == 3 && !providers.contains(Provider.ECLIPSELINK)) {
      return "Hibernate";
    }
    return Wording.list(providers, "or");
  }
}
