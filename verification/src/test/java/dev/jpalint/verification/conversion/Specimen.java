package dev.jpalint.verification.conversion;

import dev.jpalint.testing.Example;
import dev.jpalint.verification.provider.Release;
import dev.jpalint.verification.provider.Server;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A generated model, a change to its enum, and where both run. */
final class Specimen {
  private static final String IMPORTS =
      Stream.of("Comment", "ColumnDefault", "DynamicInsert", "Immutable", "JdbcTypeCode", "View")
              .map(name -> "import org.hibernate.annotations." + name + "; ")
              .collect(Collectors.joining())
          + "import org.hibernate.type.SqlTypes; import org.hibernate.envers.*;\n";

  final Server server;
  final Release release;
  final boolean hasHistory;
  final EnumChange change;
  final List<Mapping> mappings = new ArrayList<>();

  /** Whether rows hold a constant that the change removes. */
  final boolean losesRows;

  private final int seed;
  private final List<String> after;
  private final Map<String, String> properties = new TreeMap<>();

  /** Fourteen seeds in a row try each change on each of two servers. */
  Specimen(int seed, List<Server> servers) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    this.seed = seed;
    this.server = servers.get(seed % servers.size());
    List<EnumChange> changes = List.of(EnumChange.values());
    this.change = changes.get(seed / servers.size() % changes.size());
    this.release = Release.named(random.nextBoolean() ? "h6" : "h7");
    this.hasHistory = random.nextBoolean();
    this.after = change.apply(random);
    this.losesRows = after.size() < EnumChange.BEFORE.size() && random.nextBoolean();
    boolean quotesAll = random.nextInt(4) == 0;
    properties.put("hibernate.hbm2ddl.auto", "validate");
    properties.put("hibernate.globally_quoted_identifiers", String.valueOf(quotesAll));
    properties.put("hibernate.globally_quoted_identifiers_skip_column_definitions", "true");
    if (random.nextBoolean()) {
      properties.put(
          "hibernate.physical_naming_strategy",
          "org.hibernate.boot.model.naming.CamelCaseToUnderscoresNamingStrategy");
    }
    if (random.nextBoolean()) {
      properties.put("org.hibernate.envers.audit_table_suffix", "_log");
    }
    for (Mapping mapping : Mapping.values()) {
      if (mapping == Mapping.PLAIN || (random.nextBoolean() && suits(mapping, quotesAll))) {
        mappings.add(mapping);
      }
    }
  }

  private boolean suits(Mapping mapping, boolean quotesAll) {
    return switch (mapping) {
      case NATIVE ->
          server == Server.POSTGRESQL
              && change.typeBefore.equals("STRING")
              && !change.changesType();
      case SHARED -> change.typeBefore.equals("ORDINAL") && !change.changesType();
      // PostgreSQL does not change the type of a column that a view uses.
      case VIEW -> !quotesAll && !(server == Server.POSTGRESQL && change.changesType());
      case SCHEMA -> !quotesAll;
      default -> true;
    };
  }

  /** The model before the change. Its scenario saves rows, and returns what it then loads. */
  Example before() {
    List<String> used = new ArrayList<>(EnumChange.BEFORE);
    if (!losesRows && change != EnumChange.RENAME) {
      used.retainAll(after);
    }
    return example(EnumChange.BEFORE, change.typeBefore, "scenario", write(used, 0) + read());
  }

  /** The model after the change. Its restart loads the rows, and then saves any new constant. */
  Example after() {
    String added = after.contains("PACKED") ? write(List.of("PACKED"), 10) : "";
    return example(after, change.typeAfter, "restart", read() + added);
  }

  private String write(List<String> constants, int firstId) {
    StringBuilder code = new StringBuilder("List<State> used = List.of(State.");
    code.append(String.join(", State.", constants)).append(");\nfor (State s : used) {\n");
    code.append("long id = used.indexOf(s) + ").append(firstId).append(";\n");
    mappings.forEach(mapping -> code.append("{ ").append(mapping.write).append(" }\n"));
    return code + "}\n";
  }

  private String read() {
    return mappings.stream().map(mapping -> mapping.read + "\n").collect(Collectors.joining());
  }

  private Example example(List<String> constants, String type, String section, String steps) {
    String last =
        constants.stream().filter(name -> name.startsWith("DONE")).findFirst().orElseThrow();
    String classes =
        mappings.stream()
            .map(mapping -> mapping.classes)
            .collect(Collectors.joining("\n"))
            .replace("(TYPE)", "(EnumType." + type + ")")
            .replace(
                "\"LAST\"",
                type.equals("STRING")
                    ? "\"'" + last + "'\""
                    : "\"" + constants.indexOf(last) + "\"");
    StringBuilder unit = new StringBuilder();
    properties.forEach(
        (key, value) -> unit.append("<property name=\"%s\" value=\"%s\"/>".formatted(key, value)));
    return Example.parse(
        """
        needs: envers
        -- shop/Model.java --
        %senum State { %s }
        %s
        -- res/META-INF/persistence.xml --
        <persistence><persistence-unit name="shop"><properties>%s</properties></persistence-unit></persistence>
        -- %s --
        import org.hibernate.envers.*;
        Set<String> seen = new TreeSet<>();
        %sreturn String.join("\\n", seen);
        """
            .formatted(IMPORTS, String.join(", ", constants), classes, unit, section, steps));
  }

  @Override
  public String toString() {
    return "seed %s: %s to %s on %s, %s, %s history, %s, %s"
        .formatted(
            seed,
            change,
            after,
            server,
            release,
            hasHistory ? "with" : "no",
            mappings,
            properties.values());
  }
}
