package dev.jpalint.internal.model;

import dev.jpalint.internal.model.code.Member;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The ids of a whole module that take their values from a table, grouped by that table. */
public final class TableGenerators {
  private final Map<String, Set<Member>> idsByTable = new HashMap<>();

  private TableGenerators(Model module) {
    for (Generation generation : Generators.of(module).generations()) {
      Member id = generation.attribute().member();
      if (generation.uses(Strategy.TABLE)
          && generation.suppliesId()
          && module.moduleLookup().declares(id.owner())) {
        idsByTable
            .computeIfAbsent(tableOf(generation), table -> new TreeSet<>(Member.byQualifiedName()))
            .add(id);
      }
    }
  }

  public static TableGenerators of(Model model) {
    return model.wholeModule().derived(TableGenerators.class, TableGenerators::new);
  }

  /** The ids that share the table of this one, in the order of their names. */
  public List<Member> idsOnTableOf(Generation generation) {
    return List.copyOf(idsByTable.getOrDefault(tableOf(generation), Set.of()));
  }

  /** The empty name stands for the provider's default table. */
  private static String tableOf(Generation generation) {
    Generator generator =
        generation.generator(generation.attribute().model().platform().providers().get(0));
    return generator == null ? "" : generator.annotation().text("table", "");
  }
}
