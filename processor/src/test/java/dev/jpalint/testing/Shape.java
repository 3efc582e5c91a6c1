package dev.jpalint.testing;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Models that punish recursion and anything slower than linear. The source of each grows in step
 * with its size, and each has one enum stored by position, {@code state}, at its far end.
 */
public enum Shape {
  /** Each entity refers to the next and prints it, and the last refers to the first. */
  RING {
    @Override
    void add(int size, Map<String, String> files) {
      for (int i = 0; i < size; i++) {
        String members = ID + LAZY + "Node" + (i + 1) % size + " next;\n" + printing("\"\" + next");
        put(files, "@Entity", "Node" + i, "", members + stateIfLast(i, size));
      }
    }
  },

  /** Every entity refers to every entity and prints it. The size counts the associations. */
  DENSE {
    @Override
    void add(int size, Map<String, String> files) {
      int entities = (int) Math.round(Math.sqrt(size));
      String members =
          ID
              + repeat(entities, i -> LAZY + "Node" + i + " to" + i + ";\n")
              + printing(
                  "java.util.Arrays.asList(id"
                      + repeat(entities, i -> ", to" + i)
                      + ").toString()");
      for (int i = 0; i < entities; i++) {
        put(files, "@Entity", "Node" + i, "", members + stateIfLast(i, entities));
      }
    }
  },

  /** Each entity extends the one before. */
  HIERARCHY {
    @Override
    void add(int size, Map<String, String> files) {
      put(files, "@Entity", "Node0", "", ID + stateIfLast(0, size));
      for (int i = 1; i < size; i++) {
        put(
            files,
            "@Entity",
            "Node" + i,
            " extends Node" + (i - 1),
            text(i) + stateIfLast(i, size));
      }
    }
  },

  /** Each entity embeds an embeddable that contains itself. */
  SELF_EMBEDDING {
    @Override
    void add(int size, Map<String, String> files) {
      put(files, "@Embeddable", "Part", "", text(0) + "@Embedded Part inner;\n");
      for (int i = 0; i < size; i++) {
        put(files, "@Entity", "Node" + i, "", ID + "@Embedded Part part;\n" + stateIfLast(i, size));
      }
    }
  },

  /** One entity over embeddables that each hold the next. */
  EMBEDDING_CHAIN {
    @Override
    void add(int size, Map<String, String> files) {
      nest(size, 1, files);
    }
  },

  /** One entity over embeddables that each hold the next twice, so that every level doubles. */
  EMBEDDING_TREE {
    @Override
    void add(int size, Map<String, String> files) {
      nest(size, 2, files);
    }
  };

  private static final String ID = "@Id @GeneratedValue Long id;\n";
  private static final String LAZY = "@ManyToOne(fetch = FetchType.LAZY) ";

  /** The text of each source file, by its path. */
  public Map<String, String> files(int size) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("shop/State.java", "package shop;\n\npublic enum State { OPEN, CLOSED }\n");
    add(size, files);
    return files;
  }

  abstract void add(int size, Map<String, String> files);

  private static void nest(int levels, int copies, Map<String, String> files) {
    put(files, "@Entity", "Node0", "", ID + "@Embedded Part0 part;\nState state;\n");
    for (int i = 0; i < levels; i++) {
      String next = "@Embedded Part" + (i + 1) + " inner";
      put(
          files,
          "@Embeddable",
          "Part" + i,
          "",
          text(i) + repeat(i + 1 < levels ? copies : 0, copy -> next + copy + ";\n"));
    }
  }

  private static void put(
      Map<String, String> files, String annotation, String name, String clause, String members) {
    files.put(
        "shop/" + name + ".java",
        "package shop;\n\nimport jakarta.persistence.*;\n\n%s\npublic class %s%s {\n%s}\n"
            .formatted(annotation, name, clause, members));
  }

  private static String text(int index) {
    return "String text" + index + ";\n";
  }

  private static String printing(String expression) {
    return "@Override public String toString() { return " + expression + "; }\n";
  }

  private static String stateIfLast(int index, int size) {
    return index == size - 1 ? "State state;\n" : "";
  }

  private static String repeat(int times, IntFunction<String> part) {
    return IntStream.range(0, times).mapToObj(part).collect(Collectors.joining());
  }
}
